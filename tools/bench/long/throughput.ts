// `spandrel run --out` on many capacity variants whose results cost nothing, from start to exported file.
import { strictEqual } from 'node:assert';
import { Installation } from '../../../tests/faults/Installation';
import { cw12Sample, inSandbox, peakMegabytes, SPECTRUM, timed, WITH_MEMORY } from '../measure';

export default async function throughput(): Promise<void> {
  for (const count of [25_000, 100_000]) {
    await inSandbox(async (sandbox) => {
      const installation = new Installation(sandbox, 'return copies(batch);');
      const study = { ...cw12Sample(count), hazard: { spectrum: SPECTRUM }, analyses: ['capacity'] };
      const { value: said, seconds } = await timed(() =>
        installation.run(
          ['run', sandbox.write('study.json', JSON.stringify(study)), '--out', 'rows.csv'],
          WITH_MEMORY,
        ),
      );
      strictEqual(sandbox.read('rows.csv').trim().split('\n').length, count + 1);
      console.log(
        `${count} variants in ${seconds.toFixed(1)} s: ${(count / seconds).toFixed(0)} a second (target: 2000), at most ${peakMegabytes(said).toFixed(0)} MB (target: flat)`,
      );
    });
  }
}
