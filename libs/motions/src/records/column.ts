// One acceleration a line, and nothing else.
import { badInput } from '@spandrel/base';
import { numbersIn } from './numbersIn';
import { accelerationUnits, type RecordFormat } from './RecordFormat';

export const column: RecordFormat = {
  recognises: () => true,

  read(lines, { unit, dt }) {
    const values = lines.flatMap((line, i) => {
      const numbers = numbersIn(line, i + 1);
      if (numbers.length > 1)
        throw badInput(`line ${i + 1}: expected one number, but found ${numbers.length}`);
      return numbers;
    });
    if (!unit || !dt) throw badInput('it states neither its unit nor its time step; give both unit and dt');
    return { dt, samples: Float64Array.from(values, (value) => value * accelerationUnits[unit]) };
  },
};
