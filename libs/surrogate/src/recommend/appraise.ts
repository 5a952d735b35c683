import { SpandrelError } from '@spandrel/base';
import {
  judgeLimit,
  layoutOf,
  meanOutput,
  planVariant,
  type Run,
  type Study,
  type Values,
} from '@spandrel/study';
import { reinforcementOf, type Design } from '@spandrel/walls';
import { marginOf } from '../search/Goal';
import type { Appraisal } from './Recommendation';

/** There is none to list for a design that does not describe its bars. */
function steelOf(design: Design): Appraisal['steel'] {
  try {
    return reinforcementOf(design);
  } catch (error) {
    if (error instanceof SpandrelError) return [];
    throw error;
  }
}

export function appraise(study: Study, chosen: Values, runs: Run[], position?: number): Appraisal {
  const { limits, outputs } = layoutOf(study);
  const { design, values } = planVariant(study, chosen);
  const margins = limits.flatMap((limit) => {
    const { value } = judgeLimit(runs, limit);
    return value === undefined ? [] : [{ limit, value, margin: marginOf(limit, value) }];
  });
  const means = outputs.map(({ name }) => [name, meanOutput(runs, name)]);
  return {
    position,
    values,
    outputs: Object.fromEntries(means.filter(([, mean]) => mean !== undefined)),
    margins,
    governing: margins.toSorted((a, b) => a.margin - b.margin)[0],
    steel: steelOf(design),
  };
}
