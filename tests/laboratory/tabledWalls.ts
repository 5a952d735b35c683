// The slender walls of the ACI 445B table, which had no part in choosing the rules. docs/validation.md says which.
import { readTable, sharedFile } from '@spandrel/testing';
import { pushWall } from './rules';
import { specimens } from './specimens';

const NEEDED = ['tw', 'hw', 'lw', 'fc', 'fyb', 'rouYb', 'rouYw', 'Vmax'];

/** Computed over measured strength, in one push to each wall's tabled displacement. The table is in mm, MPa and N. */
export function tabledStrengthRatios(options: object = {}): number[] {
  return readTable(sharedFile('lab/ACI_445B_Shear_Wall_Database_Copy.csv'))
    .filter((row) => NEEDED.every((column) => row[column] > 0) && Math.abs(row.Drift) > 0)
    .filter((row) => row.Loading === 'C' && row.hw >= 2 * row.lw)
    .filter((row) => !specimens.some(({ name }) => name === row[' ID']))
    .map((row) => {
      const [length, height, thickness] = [row.lw / 1000, row.hw / 1000, row.tw / 1000];
      // The table has no length of boundary zone.
      const boundaryLength = Math.min(0.2 * length, Math.max(0.1 * length, 2 * thickness));
      const diameter = Math.sqrt((row.rouYb * boundaryLength * thickness) / Math.PI);
      const steel = { boundaryLength, boundaryBars: { count: 4, diameter }, webRatio: row.rouYw };
      const pier = { shape: 'rectangular', length, thickness, ...steel };
      const wall = { height, axialLoad: row.P / 1000, fc: row.fc, fy: row.fyb, pier };
      const { outputs } = pushWall(wall, { roofDrift: Math.abs(row.Drift) / row.hw, steps: 50, ...options });
      return (1000 * outputs.pushoverLoad) / row.Vmax;
    });
}
