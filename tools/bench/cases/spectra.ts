// Response spectra against PEER's own, and synthetic motions against their targets.
import {
  readRecord,
  responseSpectrum,
  spectralAcceleration,
  spectrumSchema,
  syntheticMotion,
} from '@spandrel/motions';
import { withShared } from '@spandrel/testing';
import { peerSpectra } from '../../../tests/records/peerSpectra';
import { SPECTRUM, timed } from '../measure';

const BANDS = [0.01, 0.25, 10.01];
const SEEDS = 5;

const percent = (fraction: number): string => `${(100 * fraction).toFixed(2)} %`;

function againstPeer(): void {
  const errors = peerSpectra().flatMap(({ bytes, periods, sa }) =>
    responseSpectrum(readRecord(bytes), periods).map((value, i) => ({
      period: periods[i],
      error: Math.abs(value / sa[i] - 1),
    })),
  );
  for (let i = 1; i < BANDS.length; i++) {
    const band = errors
      .filter(({ period }) => period >= BANDS[i - 1] && period < BANDS[i])
      .map(({ error }) => error);
    console.log(
      `PEER, ${BANDS[i - 1]} s to ${BANDS[i].toPrecision(2)} s: worst ${percent(Math.max(...band))}; ${band.filter((error) => error > 0.01).length} of ${band.length} ordinates beyond 1 %`,
    );
  }
  console.log('(target: 1 % from 0.25 s to 10 s, but for one known outlier)');
}

export default async function spectra(): Promise<void> {
  if (withShared) againstPeer();
  const periods = Array.from({ length: 1000 }, (_, i) => 0.05 * 200 ** (i / 999));
  const targets = [
    SPECTRUM,
    { code: 'tbdy2018', sds: 1, sd1: 0.3 },
    { code: 'ec8', ag: 0.3, ground: 'C' },
    { code: 'ec8', ag: 0.1, ground: 'D', type: 2 },
  ];
  for (const target of targets.map((each) => spectrumSchema.parse(each))) {
    const { value: motions, seconds } = await timed(() =>
      Array.from({ length: SEEDS }, (_, seed) => syntheticMotion(target, seed)),
    );
    const misfits = motions.flatMap((motion) =>
      responseSpectrum(motion, periods).map((sa, i) =>
        Math.abs(sa / spectralAcceleration(target, periods[i]) - 1),
      ),
    );
    console.log(
      `Synthetic, ${target.code}: worst ${percent(Math.max(...misfits))} (target: 10 %), ${(seconds / SEEDS).toFixed(2)} s a motion`,
    );
  }
}
