import { naturalModes, type Structure } from '@spandrel/mechanics';
import type { NonlinearModel } from '@spandrel/walls';
import { z } from 'zod';

export const patternOption = z
  .enum(['triangular', 'uniform', 'modal', 'roof'])
  .default('triangular')
  .describe(
    'Floor forces: by mass times height, by mass, by mass times the first mode, or at the roof alone',
  );

/** Lateral forces by freedom, adding up to 1 kN to the right. The structure is still unloaded. */
export function loadPattern(
  { nodes, mass }: NonlinearModel,
  structure: Structure,
  pattern: z.output<typeof patternOption>,
): Float64Array {
  const roof = nodes[nodes.length - 1][0].y;
  const [mode] = naturalModes(structure, 1);
  const forces = new Float64Array(mass.length);
  for (const {
    y,
    freedoms: [sway],
  } of nodes.slice(1).flat())
    forces[sway] =
      mass[sway] * { triangular: y, uniform: 1, modal: mode.shape[sway], roof: Number(y === roof) }[pattern];
  const total = forces.reduce((sum, force) => sum + force);
  return forces.map((force) => force / total);
}
