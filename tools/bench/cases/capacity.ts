// 2,000 capacity estimates from command to export, on a database that does not exist yet.
import { cw12Sample, inSandbox, SPECTRUM, timed } from '../measure';

export default function capacity(): Promise<void> {
  return inSandbox(async (sandbox) => {
    const study = { ...cw12Sample(2000), hazard: { spectrum: SPECTRUM }, analyses: ['capacity'] };
    const { value: rows, seconds } = await timed(() =>
      sandbox.rowsOf(sandbox.write('study.json', JSON.stringify(study))),
    );
    console.log(
      `${rows.filter(({ status }) => status === 'ok').length} of ${rows.length} variants ok in ${seconds.toFixed(1)} s (target: 15 s)`,
    );
  });
}
