import { inputText, resultHash, type PlannedVariant } from '@spandrel/store';
import { buildLayout, planVariant, tasksByRun, type Layout, type Plan, type Study } from '@spandrel/study';
import { taskHashes, type QueuedTask } from '../Batch';

const TASKS_AT_ONCE = 1000;

export type Task = PlannedVariant['tasks'][number] & Pick<QueuedTask, 'motion' | 'cases'> & { input: string };

interface Variant extends PlannedVariant {
  tasks: Task[];
}

function addressTasks({ tasks, scales }: Plan, layout: Layout, motions: string[]): Task[] {
  // An analysis has one input for all the records of a level.
  const texts = new Map<unknown, string>();
  function address({ analysis, input: given, ...task }: Plan['tasks'][number], cases?: Task['cases']): Task {
    const { name, version, fingerprint } = analysis;
    const input = texts.get(given) ?? inputText(given);
    texts.set(given, input);
    const scale = scales[task.record ?? -1];
    const motion =
      task.record === undefined || scale === null ? undefined : { hash: motions[task.record], scale };
    return {
      ...task,
      analysis: name,
      input,
      motion,
      cases,
      hash: resultHash({ analysis: name, version, fingerprint, input, motion, cases }),
    };
  }
  const runs = tasks.filter(({ summary }) => !summary).map((task) => address(task));
  if (runs.length === tasks.length) return runs;
  const cases = tasksByRun(layout, scales, runs).map(({ label: { synthetic, ...label }, tasks }) => ({
    ...label,
    results: taskHashes(tasks),
  }));
  return [...runs, ...tasks.filter(({ summary }) => summary).map((task) => address(task, cases))];
}

/** A study's variants with their addressed tasks, a few at a time. `motions` are its cases' hashes. */
export function* plannedChunks(
  study: Study,
  motions: string[],
): Generator<{ variants: Variant[]; last: boolean }> {
  const layout = buildLayout(study);
  let variants: Variant[] = [];
  let position = 0;
  for (const values of study.variants) {
    if (variants.length && variants.length * variants[0].tasks.length >= TASKS_AT_ONCE) {
      yield { variants, last: false };
      variants = [];
    }
    const plan = planVariant(study, values);
    const tasks = addressTasks(plan, layout, motions);
    variants.push({ position: position++, values: plan.values, scales: plan.scales, tasks });
  }
  yield { variants, last: true };
}
