// The child process that a Quarantine forks. It computes on a thread, so that it can notice a hang, and its parent's death.
import process from 'node:process';
import type { LoadedBatch } from '../Batch';
import type { Reply } from './Quarantine';
import { Threads } from './Threads';

const threads = new Threads({ ...JSON.parse(process.argv[2]), threads: 1 });
const reply = (message: Reply): unknown => process.send?.(message);

process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.on('message', (batch: LoadedBatch) =>
  threads.run(batch).then(
    (results) => reply({ results }),
    (error) => reply({ cause: String(error?.message ?? error) }),
  ),
);
