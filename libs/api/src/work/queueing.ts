// Planning a study's tasks takes a while, so it is done in a thread, on connections of the thread's own.
import { badInput } from '@spandrel/base';
import { openQueue, retryStudy, submitStudy, type Queue, type Submission } from '@spandrel/runner';
import { listStudies, openStore } from '@spandrel/store';
import { loadStudy } from '@spandrel/study';
import { sourceOf, type Draft } from './Draft';

async function withQueue<T>(url: string, action: (queue: Queue) => Promise<T>): Promise<T> {
  const store = await openStore({ url });
  try {
    const queue = await openQueue(store);
    return await action(queue).finally(() => queue.close());
  } catch (error) {
    throw store.explain(error);
  } finally {
    await store.close();
  }
}

export async function submit(
  draft: Draft & { replace: boolean },
  url: string,
): Promise<Submission & { name: string; warnings: string[] }> {
  const study = await loadStudy(sourceOf(draft));
  const { name, warnings } = study;
  return withQueue(url, async (queue) => {
    if (!draft.replace && (await listStudies(queue.store.db)).some((other) => other.name === name))
      throw badInput(`There is already a study named "${name}". Choose another name, or ask to replace it.`);
    return { ...(await submitStudy(queue, study)), name, warnings };
  });
}

export function retry(name: string, url: string): Promise<Submission> {
  return withQueue(url, (queue) => retryStudy(queue, name));
}
