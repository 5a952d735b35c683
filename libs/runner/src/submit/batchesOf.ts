/** A job costs a few milliseconds of the database's time, and its results wait until it ends. */
const BATCH_SECONDS = 0.3;
const MOST_TASKS = 500;

/** Groups tasks, in order, into batches that are each worth a job. */
export function batchesOf<T extends { cost: number }>(tasks: T[]): T[][] {
  const batches: T[][] = [];
  let cost = Infinity;
  for (const task of tasks) {
    if (cost >= BATCH_SECONDS || batches[batches.length - 1].length === MOST_TASKS) {
      batches.push([]);
      cost = 0;
    }
    batches[batches.length - 1].push(task);
    cost += task.cost;
  }
  return batches;
}
