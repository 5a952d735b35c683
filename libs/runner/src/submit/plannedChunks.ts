import { inputText, resultHash, type PlannedVariant } from '@spandrel/store';
import { planVariant, type Study } from '@spandrel/study';
import type { QueuedTask } from '../Batch';

const TASKS_AT_ONCE = 1000;

export type Task = PlannedVariant['tasks'][number] & Pick<QueuedTask, 'motion'> & { input: string };

interface Variant extends PlannedVariant {
  tasks: Task[];
}

/** A study's variants with their addressed tasks, a few at a time. `motions` are its records' hashes. */
export function* plannedChunks(
  study: Study,
  motions: string[],
): Generator<{ variants: Variant[]; last: boolean }> {
  let variants: Variant[] = [];
  let position = 0;
  for (const values of study.variants) {
    if (variants.length && variants.length * variants[0].tasks.length >= TASKS_AT_ONCE) {
      yield { variants, last: false };
      variants = [];
    }
    const plan = planVariant(study, values);
    // An analysis has one input for all records.
    const texts: Record<string, string> = {};
    const tasks = plan.tasks.map(({ analysis: { name, version }, record, cost, ...task }): Task => {
      const input = (texts[name] ??= inputText(task.input));
      const motion = record === undefined ? undefined : { hash: motions[record], scale: plan.scales[record] };
      const hash = resultHash({ analysis: name, version, input, motion });
      return { analysis: name, record, cost, input, motion, hash };
    });
    variants.push({ position: position++, values: plan.values, scales: plan.scales, tasks });
  }
  yield { variants, last: true };
}
