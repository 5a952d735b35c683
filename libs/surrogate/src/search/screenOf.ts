import { evaluate } from '@spandrel/analyses';
import { SpandrelError } from '@spandrel/base';
import {
  admits,
  layoutOf,
  planVariant,
  variantResult,
  type Definition,
  type Run,
  type Values,
} from '@spandrel/study';

/** The screen runs thousands of times. A slower analysis is learnt by a surrogate, like those that need a motion. */
const QUICK_SECONDS = 0.025;

/** Runs a study's quick analyses in memory. A design that cannot be built, or that the filter refuses, is inadmissible. */
export function screenOf(definition: Definition): (values: Values) => Run {
  const study = { definition, records: [] };
  const layout = layoutOf(study);
  const refused = (reason: string): Run => ({ status: 'inadmissible', reason, outputs: {} });
  return (values) => {
    try {
      if (!admits(definition, values)) return refused("the study's filter leaves it out");
      const plan = planVariant(study, values);
      const tasks = plan.tasks
        .filter(({ cost }) => cost <= QUICK_SECONDS)
        .map(({ analysis, input }) => ({ analysis: analysis.name, ...evaluate(analysis, input) }));
      return variantResult(layout, { position: 0, values: plan.values, scales: [], tasks }).runs[0];
    } catch (error) {
      if (error instanceof SpandrelError) return refused(error.message);
      throw error;
    }
  };
}
