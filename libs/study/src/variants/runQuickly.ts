import { evaluate } from '@spandrel/analyses';
import type { TaskResult } from '../results/variantResult';
import type { Task } from './planVariant';

/** Runs, in memory, those of a plan's tasks that need no record, wait for nothing, and cost at most so many seconds. */
export function runQuickly(tasks: Task[], seconds: number): TaskResult[] {
  return tasks.flatMap(({ analysis, input, cost, ...slot }) => {
    if (cost > seconds || slot.summary || slot.record !== undefined || analysis.asynchronous) return [];
    const outcome = evaluate(analysis, input);
    return outcome instanceof Promise ? [] : { analysis: analysis.name, ...slot, ...outcome };
  });
}
