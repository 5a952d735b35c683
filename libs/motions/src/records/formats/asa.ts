// Mexico's ASA 2.0: lines of KEY : /channel 1/channel 2/…, then a column for each channel under its orientation.
import { badInput } from '@spandrel/base';
import { readColumns } from '../columns/readColumns';
import { find, fits, headerNumber, stated } from '../lines';
import { checkCount } from '../numbers';
import type { RecordFormat } from '../RecordFormat';

const HEADINGS = /^[\s"]*CANAL-1\b/i;
const RULE = /^\s*-{3}[-+]*$/;
/** Recorders write a sample or two more than they count. */
const MOST_SURPLUS = 5;

export const asa: RecordFormat = {
  name: 'ASA',
  mark: /^\W*ARCHIVO EST.NDAR DE ACELERACI.N/i,
  read(lines) {
    const at = lines.findIndex((line) => fits(HEADINGS, line));
    if (at < 0 || at + 2 >= lines.length)
      throw badInput(`it is cut off in its header, after line ${lines.at(-1)?.number}`);
    const header = lines.slice(0, at);
    // Channels 1 to 6 have one line, and 7 to 12 another.
    const perChannel = (key: string): string[] =>
      ['C1-C6', 'C7-C12'].flatMap(
        (channels) =>
          find(header, new RegExp(`^\\s*${key}[^:]*${channels}[^:]*:\\s*/(.*)`, 'i'))?.[0].split('/') ?? [],
      );
    const names = lines[at + 1].text.match(/[^\s;,"]+/g) ?? [];
    const orientations = perChannel('ORIENTACI.N').map((each) => each.split(';')[0].trim());
    const data = lines.slice(at + 2).filter((line) => !fits(RULE, line) && fits(/\d|nan|\*/i, line));
    const columns = readColumns(data, lines[at].text.match(/CANAL-/gi)?.length ?? 1);
    const [steps, rates] = [perChannel('INTERVALO DE MUESTREO'), perChannel('VEL\\. DE MUESTREO')];
    const [counts, peaks] = [
      perChannel('N.M\\. TOTAL DE MUESTRAS'),
      perChannel('ACEL\\. M.X\\.\\s*\\(Gal\\)'),
    ];
    return columns.map((values, i) => {
      const points = stated(counts[i], `the number of samples of channel ${i + 1}`);
      if (values.length < points || values.length > points + MOST_SURPLUS) checkCount(values.length, points);
      const [step, rate] = [headerNumber(steps[i]), headerNumber(rates[i])];
      if (step && rate && Math.abs(step * rate - 1) > 0.05)
        throw badInput(`its header says ${rate} samples a second, but a step of ${step} s`);
      return {
        name: (names.length === columns.length ? names[i] : orientations[i]) ?? '',
        earthquake:
          ['FECHA DEL SISMO', 'HORA EPICENTRO']
            .flatMap((key) => find(header, new RegExp(`^${key}[^:]*:\\s*(\\S.*)`, 'i')) ?? [])
            .join(' ') || undefined,
        unit: find(header, /^\s*UNIDADES DE LOS DATOS[^:]*:\s*([^\s(]+)/i)?.[0],
        // The step is printed to few digits, so the rate is the more exact.
        dt: rate ? 1 / rate : stated(steps[i], `the sampling interval of channel ${i + 1}`),
        peak: headerNumber(peaks[i]),
        peakUnit: 'gal',
        values: values.slice(0, points),
      };
    });
  },
};
