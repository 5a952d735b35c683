// A row of piers as the static loop takes it.
import { GRAVITY } from '@spandrel/base';
import type { NonlinearModel } from '@spandrel/walls';
import type { z } from 'zod';
import type { StoreyGauges } from '../storeyGauges';
import { loadPattern, type patternOption } from './loadPattern';
import type { Pushable } from './push';
import type { Watched } from './YieldOrder';

function watchedMembers({ storeys, nodes }: NonlinearModel): Watched[] {
  return storeys.flatMap(({ segments, beams }, storey): Watched[] => [
    ...segments.map(({ pier, bottom, edgeStrains, laws: { steel } }) => ({
      part: 'pier' as const,
      name: `Pier ${pier + 1}`,
      height: bottom.y,
      strains: edgeStrains,
      yieldStrain: steel.strength / steel.modulus,
    })),
    ...beams.map(({ yieldMeasures, yieldStrain }, bay) => ({
      part: 'beam' as const,
      name: `Beams of bay ${bay + 1}`,
      height: nodes[storey + 1][0].y,
      strains: yieldMeasures,
      yieldStrain,
    })),
  ]);
}

export function pushableRow(
  model: NonlinearModel,
  base: StoreyGauges,
  pattern: z.output<typeof patternOption>,
): Omit<Pushable, 'gauges'> {
  const roof = model.nodes[model.nodes.length - 1];
  return {
    frame: model,
    weight: GRAVITY * model.mass.reduce((sum, mass) => sum + mass),
    pattern: (structure) => loadPattern(model, structure, pattern),
    roofDrift: {
      freedoms: roof.map(({ freedoms }) => freedoms[0]),
      weights: roof.map(({ y }) => 1 / (roof.length * y)),
    },
    moment: base.overturningMoment,
    couple: {
      endForces: base.pierCompressions.flatMap(({ endForces = [] }, pier) =>
        endForces.map((force) => ({ ...force, weight: model.nodes[0][pier].x })),
      ),
    },
    pierShears: base.pierShears,
    members: watchedMembers(model),
  };
}
