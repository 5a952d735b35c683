// The share of an NRHA study's time that goes to the queue and the store.
import { builtIns } from '@spandrel/analyses';
import { openQueue, runStudy } from '@spandrel/runner';
import { openStore } from '@spandrel/store';
import { loadStudy } from '@spandrel/study';
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { Installation } from '../../../tests/faults/Installation';
import { cw12Sample, inSandbox, SPECTRUM, timed, workedRecord } from '../measure';

export default function overhead(): Promise<void> {
  return inSandbox(async (sandbox) => {
    const threads = availableParallelism();
    const file = {
      ...cw12Sample(100 * threads),
      hazard: { spectrum: SPECTRUM, records: [workedRecord()] },
      analyses: ['nrha'],
    };
    const study = await loadStudy({
      registry: builtIns,
      fileName: 'study.json',
      source: JSON.stringify(file),
      files: { read: (path) => readFile(path) },
    });
    const store = await openStore({ home: sandbox.home });
    const queue = await openQueue(store, builtIns);
    try {
      const real = await timed(() => runStudy(queue, study));
      const computing = (await store.db.result.aggregate({ _sum: { seconds: true } }))._sum.seconds ?? 0;
      await queue.spare?.close();
      queue.spare = undefined;

      // The first of these runs gives each thread the result that it copies.
      const { threadFile } = new Installation(sandbox, 'return copies(batch);');
      let seconds = 0;
      for (let run = 0; run < 2; run++) {
        await store.pool.query('TRUNCATE "Study", "Result", "Motion" CASCADE');
        ({ seconds } = await timed(() => runStudy(queue, study, { threadFile })));
      }
      const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;
      console.log(
        `${real.value.done} response histories on ${threads} threads in ${real.seconds.toFixed(1)} s`,
      );
      console.log(
        `Threads not computing, start and end included: ${percent(1 - computing / threads / real.seconds)}`,
      );
      console.log(
        `The same jobs and results with nothing to compute: ${seconds.toFixed(2)} s, or ${percent(seconds / real.seconds)} (target: under 5 %)`,
      );
    } finally {
      await queue.close();
      await store.close();
    }
  });
}
