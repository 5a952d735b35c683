// `spandrel run --out` on many capacity variants whose results cost nothing, from start to exported file.
import { strictEqual } from 'node:assert';
import { pathToFileURL } from 'node:url';
import { Installation } from '../../faults/Installation';
import { cw12Sample, inSandbox, SPECTRUM, timed } from '../measure';

const REPORT_MEMORY = `
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('Peak', process.resourceUsage().maxRSS));`;

export default async function throughput(): Promise<void> {
  for (const count of [25_000, 100_000]) {
    await inSandbox(async (sandbox) => {
      const installation = new Installation(sandbox, 'return copies(batch);');
      const study = { ...cw12Sample(count), hazard: { spectrum: SPECTRUM }, analyses: ['capacity'] };
      const env = {
        NODE_OPTIONS: `--import ${pathToFileURL(sandbox.path(sandbox.write('memory.mjs', REPORT_MEMORY)))}`,
      };
      const { value: said, seconds } = await timed(() =>
        installation.run(
          ['run', sandbox.write('study.json', JSON.stringify(study)), '--out', 'rows.csv'],
          env,
        ),
      );
      strictEqual(sandbox.read('rows.csv').trim().split('\n').length, count + 1);
      const megabytes = Number(/Peak (\d+)/.exec(said)?.[1]) / 1024;
      console.log(
        `${count} variants in ${seconds.toFixed(1)} s: ${(count / seconds).toFixed(0)} a second (target: 2000), at most ${megabytes.toFixed(0)} MB (target: flat)`,
      );
    });
  }
}
