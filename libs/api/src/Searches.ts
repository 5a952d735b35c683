import { recommend, searchName, type SearchProgress } from '@spandrel/advisor';
import { badInput } from '@spandrel/base';
import type { Queue } from '@spandrel/runner';
import type { StoredStudy } from '@spandrel/store';
import type { Study } from '@spandrel/study';
import { plainMessage } from './plainMessage';
import { saveRequest, type SearchRequest } from './searchRequest';

export interface SearchState {
  running: boolean;
  progress?: SearchProgress;
  /** Why it could not go on. */
  fault?: string;
}

/** The searches that this server has started, by the name of the study that they start from. */
export class Searches {
  private readonly all = new Map<
    string,
    { stored: StoredStudy; state: SearchState; stopping: AbortController; ended: Promise<unknown> }
  >();

  constructor(private readonly queue: Queue) {}

  stateOf({ name, id, digest }: StoredStudy): SearchState {
    const { stored, state } = this.all.get(name) ?? {};
    return state && (state.running || (stored?.id === id && stored.digest === digest))
      ? state
      : { running: false };
  }

  /** Answers once the request is stored. @param study The stored study, with the limits of the request. */
  async start(stored: StoredStudy, study: Study, request: SearchRequest): Promise<void> {
    if (this.stateOf(stored).running) throw badInput(`A search from "${study.name}" is already running.`);
    const { store } = this.queue;
    const state: SearchState = { running: true };
    const stopping = new AbortController();
    const saved = saveRequest(store.db, stored, { request, finished: false });
    const search = async (): Promise<void> => {
      await saved;
      const outcome = await recommend(this.queue, study, {
        objectives: request.objectives,
        budget: request.budget,
        signal: stopping.signal,
        onProgress: (progress) => (state.progress = progress),
      });
      if (outcome.ended === 'interrupted') return;
      const unstored = Object.keys(outcome.outcomes).length === 0;
      await saveRequest(store.db, stored, { request, finished: true, ...(unstored && { outcome }) });
    };
    const ended = search()
      .catch((error) => {
        if (!stopping.signal.aborted) state.fault = plainMessage(store.explain(error));
      })
      .finally(() => (state.running = false));
    this.all.set(study.name, { stored, state, stopping, ended });
    await saved;
  }

  /** Stops any search that starts from a study, or keeps its runs in it. */
  async stopUsing(study: string): Promise<void> {
    for (const [name, { state }] of this.all)
      if (state.running && [name, (await searchName(this.queue.store.db, name)).name].includes(study))
        await this.stop(name);
  }

  async stop(name: string): Promise<void> {
    const search = this.all.get(name);
    search?.stopping.abort();
    await search?.ended;
  }

  async close(): Promise<void> {
    await Promise.all([...this.all.keys()].map((name) => this.stop(name)));
  }
}
