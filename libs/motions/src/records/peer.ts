// PEER's AT2 files: two lines of titles, the quantity and its unit, the length and step, then the samples.
import { badInput } from '@spandrel/base';
import { numbersIn } from './numbersIn';
import type { RecordFormat } from './RecordFormat';

export const peer: RecordFormat = {
  recognises: (lines) => /NPTS/i.test(lines[3] ?? ''),

  read(lines, hints) {
    if (!/ACCELERATION.*UNITS OF G\b/i.test(lines[2])) {
      throw badInput(`line 3: expected acceleration in g, but the file holds "${lines[2].trim()}"`);
    }
    const [points, dt] = (lines[3].match(/\d*\.?\d+(e[-+]?\d+)?/gi) ?? []).map(Number);
    if (!(points > 0 && dt > 0)) throw badInput('line 4: cannot read NPTS and DT');
    if ((hints.dt ?? dt) !== dt || (hints.unit ?? 'g') !== 'g') {
      throw badInput(`its header says g at a step of ${dt} s, which contradicts the unit or dt given`);
    }
    const samples = lines.slice(4).flatMap((line, i) => numbersIn(line, i + 5));
    if (samples.length < points) {
      throw badInput(`it is cut off: line 4 promises ${points} points, but it holds ${samples.length}`);
    }
    return { dt, samples: Float64Array.from(samples.slice(0, points)) };
  },
};
