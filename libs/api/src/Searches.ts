import { recommend, type Objective, type SearchProgress } from '@spandrel/advisor';
import { badInput } from '@spandrel/base';
import type { Queue } from '@spandrel/runner';
import type { Study } from '@spandrel/study';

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
    { state: SearchState; stopping: AbortController; ended: Promise<unknown> }
  >();

  constructor(private readonly queue: Queue) {}

  stateOf(name: string): SearchState {
    return this.all.get(name)?.state ?? { running: false };
  }

  start(study: Study, options: { budget: number; objectives: Objective[] }): void {
    if (this.stateOf(study.name).running) throw badInput(`A search from "${study.name}" is already running.`);
    const state: SearchState = { running: true };
    const stopping = new AbortController();
    const ended = recommend(this.queue, study, {
      ...options,
      signal: stopping.signal,
      onProgress: (progress) => (state.progress = progress),
    })
      .catch((error) => {
        if (!stopping.signal.aborted) state.fault = (this.queue.store.explain(error) as Error).message;
      })
      .finally(() => (state.running = false));
    this.all.set(study.name, { state, stopping, ended });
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
