import { isRefusal } from '@spandrel/analyses';
import { badInput } from '@spandrel/base';
import { beamCountWarning } from '@spandrel/walls';
import { DesignWarnings } from './DesignWarnings';
import { cachedExpression } from './formulas/cachedExpression';
import { FactorRanges } from './hazard/FactorRanges';
import type { Warn } from './messages';
import { studyOutputs } from './results/layout';
import type { Definition } from './schema/studySchema';
import type { Study } from './Study';
import { planVariant } from './variants/planVariant';

export interface Workload {
  variants: number;
  tasks: number;
  /** Estimated seconds of one core, with nothing stored yet. */
  seconds: number;
}

/** The analyses' outputs that the limits need, directly or through derived outputs. */
function limitedOutputs(definition: Definition): { limit: string; name: string }[] {
  const outputs = studyOutputs(definition).toReversed();
  return Object.keys(definition.limits).flatMap((limit) => {
    const needed = new Set([limit]);
    for (const { name, expression } of outputs)
      if (expression && needed.has(name))
        for (const each of cachedExpression(expression).names) needed.add(each);
    return outputs.flatMap(({ name, expression }) =>
      needed.has(name) && !expression ? { limit, name } : [],
    );
  });
}

/** Plans every variant, which shows that each is possible, adds up the work, and finds the outputs that none gives. */
export function inspectStudy(study: Study, warn: Warn): { workload: Workload; withheld: string[] } {
  const factors = new FactorRanges(study);
  const designs = new DesignWarnings();
  let ofBeams: string | undefined;
  const workload = { variants: 0, tasks: 0, seconds: 0 };
  let neverGiven = studyOutputs(study.definition)
    .filter(({ expression }) => !expression)
    .map(({ name, analysis }) => ({ name, analysis, why: '' }));
  for (const values of study.variants) {
    const plan = planVariant(study, values);
    const { tasks } = plan;
    factors.add(plan);
    designs.add(plan);
    ofBeams ??= beamCountWarning(plan.design);
    workload.variants++;
    workload.tasks += tasks.length;
    for (const { cost } of tasks) workload.seconds += cost;
    neverGiven = neverGiven.filter((output) => {
      const own = tasks.filter(({ analysis }) => analysis.name === output.analysis);
      return own.every(
        ({ analysis, input }) =>
          (output.why = (!isRefusal(input) && analysis.withholds?.(input, output.name)) || ''),
      );
    });
  }
  if (workload.variants === 0) throw badInput('it leaves no variant', ['filter']);
  for (const { limit, name } of limitedOutputs(study.definition)) {
    const lacking = neverGiven.find((output) => output.name === name);
    if (lacking)
      throw badInput(`${lacking.analysis} does not give "${name}" here: ${lacking.why}`, ['limits', limit]);
  }
  if (ofBeams) warn(ofBeams);
  for (const warning of [...designs.warnings(), ...factors.warnings()]) warn(warning);
  return { workload, withheld: neverGiven.map(({ name }) => name) };
}
