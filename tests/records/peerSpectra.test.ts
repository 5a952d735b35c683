import { readRecord, responseSpectrum } from '@spandrel/motions';
import { expect, test } from 'vitest';
import { withShared } from '../support/referenceFiles';
import { peerSpectra } from './peerSpectra';

test.runIf(withShared)(
  "spectra are within 1 % of PEER's from 0.01 s to 10 s, but for its one outlier",
  () => {
    const spectra = peerSpectra();
    const beyond = spectra.flatMap(({ file, bytes, periods, sa }) => {
      const [from, to] = [periods.indexOf(0.01), periods.indexOf(10) + 1];
      return responseSpectrum(readRecord(bytes), periods.slice(from, to)).flatMap((value, i) =>
        Math.abs(value / sa[from + i] - 1) <= 0.01 ? [] : `${file} ${periods[from + i]}`,
      );
    });
    expect(spectra).toHaveLength(42);
    expect(beyond).toEqual(['RSN1633_MANJIL_ABBAR--L.AT2 7.5']);
  },
);
