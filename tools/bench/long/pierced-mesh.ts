// How far halving the default mesh moves the strength of walls with and without openings.
import { analyse } from '@spandrel/testing';
import { existsSync } from 'node:fs';
import { LAB_TABLE, labWalls, peakStrength } from '../../../tests/laboratory/lowWalls';

const OPENINGS = [
  { width: 0, height: 0 },
  { width: 1.5, height: 1 },
  { width: 3, height: 2 },
  { width: 3.5, height: 2.25 },
  { width: 1, height: 2.1, x: 1.5, sill: 0 },
];
/** One wall that fails in bending, and one in shear. */
const SPECIMENS = ['RW-A20-P10-S38', 'S5'];

const change = (coarse: number, fine: number): string =>
  `${coarse.toPrecision(4)} to ${fine.toPrecision(4)} kN (${(100 * (fine / coarse - 1)).toFixed(1)} %)`;

export default function piercedMesh(): void {
  console.log('Target: peaks move by under 10 %.');
  for (const opening of OPENINGS) {
    const wall = { length: 5, height: 3.5, thickness: 0.15, opening };
    const [coarse, fine] = [0.2, 0.1].map((meshSize) =>
      analyse('pierced-wall', { wall }, { options: { meshSize } }),
    );
    if (coarse.status !== 'ok' || fine.status !== 'ok') throw new Error(coarse.reason || fine.reason);
    console.log(JSON.stringify(opening));
    for (const name of ['inPlanePeakShear', 'outOfPlanePeakShear', 'inPlaneShear', 'outOfPlaneShear'])
      console.log(`  ${name}: ${change(coarse.outputs[name], fine.outputs[name])}`);
  }
  if (!existsSync(LAB_TABLE)) return console.log(`${LAB_TABLE} is not here, so no laboratory wall was run.`);
  for (const { name, wall } of labWalls().filter(({ name }) => SPECIMENS.includes(name)))
    console.log(`${name}: ${change(peakStrength(wall), peakStrength(wall, 2))}`);
}
