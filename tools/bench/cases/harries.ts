// Harries's 2,016 geometries from command to export, on a database that does not exist yet.
import { exampleFile } from '../../../tests/examples/runExample';
import { inSandbox, timed } from '../measure';

export default function harries(): Promise<void> {
  return inSandbox(async (sandbox) => {
    const { value: rows, seconds } = await timed(() => sandbox.rowsOf(exampleFile('harries')));
    const ok = rows.filter(({ status }) => status === 'ok').length;
    console.log(`${ok} of ${rows.length} geometries ok in ${seconds.toFixed(1)} s (target: 2016 in 15 s)`);
  });
}
