import { badInput } from '@spandrel/base';
import type { Study } from './Study';
import { planVariant } from './variants/planVariant';

export interface Workload {
  variants: number;
  tasks: number;
  /** Estimated seconds of one core, with nothing stored yet. */
  seconds: number;
}

/** Plans every variant, which shows that each is possible, and adds up the work. */
export function inspectStudy(study: Study): Workload {
  const workload = { variants: 0, tasks: 0, seconds: 0 };
  for (const values of study.variants) {
    const { tasks } = planVariant(study, values);
    workload.variants++;
    workload.tasks += tasks.length;
    for (const { cost } of tasks) workload.seconds += cost;
  }
  if (workload.variants === 0) throw badInput('it leaves no variant', ['filter']);
  return workload;
}
