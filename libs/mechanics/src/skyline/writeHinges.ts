import type { DamageTable } from '../kernel/DamageTable';
import { BATCH_STRAIN } from '../kernel/fibreLayout';
import type { Kernel } from '../kernel/Kernel';
import { LANES } from '../kernel/lanes';
import type { Hysteretic } from '../materials/HystereticFibres';
import type { SpringLaw } from '../materials/laws';
import * as at from './layout';
import { type SectionPart } from './parts';

/** Writes the hinges four at a time, and returns the address of each four. A lane with no hinge repeats the last. */
export function writeHinges(kernel: Kernel, fours: SectionPart[][], damage: DamageTable): number[] {
  const first = kernel.table(at.HINGES, at.HINGES_END, fours.length * at.HINGE);
  return fours.map((four, index) => {
    const hinge = first + index * at.HINGE;
    for (let lane = 0; lane < LANES; lane++) {
      const [{ law, volume }] = four[Math.min(lane, four.length - 1)].section.fibres;
      const { points, endurance } = law as SpringLaw as Hysteretic;
      const set = (field: number, values: number[]): void =>
        values.forEach((value, i) => kernel.setSingle(hinge + 4 * lane + field + 16 * i, value));
      const [x, force] = [points.map((point) => point[0]), points.map((point) => volume * point[1])];
      const stiffness = force[0] / x[0];
      set(at.HINGE_SHARE, [1]);
      damage.add(endurance, hinge + 4 * lane + BATCH_STRAIN, hinge + 4 * lane + at.HINGE_SHARE);
      set(at.HINGE_STIFFNESS, [stiffness]);
      set(at.HINGE_FURTHEST, [x[0], x[0]]);
      set(at.HINGE_RELOADING, [stiffness, stiffness]);
      set(at.HINGE_POINTS, x);
      set(at.HINGE_STRENGTH, [force[0]]);
      set(
        at.HINGE_SLOPES,
        [1, 2].map((i) => (x[i] > x[i - 1] ? (force[i] - force[i - 1]) / (x[i] - x[i - 1]) : 0)),
      );
    }
    return hinge;
  });
}
