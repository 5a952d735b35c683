import { isSpandrelError } from '@spandrel/base';
import {
  admits,
  buildLayout,
  planVariant,
  runQuickly,
  variantResult,
  type Definition,
  type Run,
  type Values,
} from '@spandrel/study';

/** The screen runs thousands of times. A slower analysis is learnt by a surrogate, like those that need a motion. */
const QUICK_SECONDS = 0.025;

/** Runs a study's quick analyses in memory, at each level. A design that cannot be built, or that the filter refuses, is inadmissible. */
export function createScreen(definition: Definition): (values: Values) => Run[] {
  const study = { definition, cases: [] };
  const layout = buildLayout(study);
  const refused = (reason: string): Run[] => [{ status: 'inadmissible', reason, outputs: {} }];
  return (values) => {
    try {
      if (!admits(definition, values)) return refused("the study's filter leaves it out");
      const plan = planVariant(study, values);
      const tasks = runQuickly(plan.tasks, QUICK_SECONDS);
      return variantResult(layout, { position: 0, values: plan.values, scales: [], tasks }).runs;
    } catch (error) {
      if (isSpandrelError(error)) return refused(error.message);
      throw error;
    }
  };
}
