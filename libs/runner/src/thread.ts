// The entry point of the pool's threads, and of the process that a Quarantine forks.
import { isMainThread } from 'node:worker_threads';

export { runBatch as default } from './worker/runBatch';

if (isMainThread) void import('./worker/quarantined');
