// `OPENSEES=path/to/OpenSees npx tsx tools/reference/syntheticPeaks.ts` writes OpenSees's answers for the synthetic cases.
import { analysisInput, builtIns, openSeesScript } from '@spandrel/analyses';
import { packageFile } from '@spandrel/files';
import { Sandbox } from '@spandrel/testing';
import { designSchema, withPreset } from '@spandrel/walls';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import process from 'node:process';
import { caseMotion, syntheticCases, tolerances } from '../../tests/opensees/syntheticCases';

const nrha = builtIns.named('nrha');
const outputs = Object.keys(tolerances);
const sandbox = new Sandbox();
try {
  const rows = Object.entries(syntheticCases).map(([name, given]) => {
    const input = analysisInput(nrha, {
      design: designSchema.parse(withPreset(given.design)),
      options: nrha.options.parse(given.options ?? {}),
    });
    const script = openSeesScript({
      language: 'tcl',
      analysis: 'nrha',
      input,
      motion: caseMotion(given),
      about: {},
    });
    const { stdout, stderr } = spawnSync(
      process.env.OPENSEES ?? 'OpenSees',
      [sandbox.write('model.tcl', script)],
      { cwd: sandbox.folder, encoding: 'utf8', maxBuffer: 1e8 },
    );
    const printed = (output: string): string | undefined =>
      new RegExp(`^${output} (\\S+)`, 'm').exec(`${stdout}\n${stderr}`)?.[1];
    if (printed('status') !== 'ok') throw new Error(`${name}: ${stderr?.slice(-500)}`);
    return [name, ...outputs.map((output) => Number(printed(output)).toPrecision(6))];
  });
  writeFileSync(
    packageFile('tests', 'support', 'reference', 'peaks-synthetic.csv'),
    [['name', ...outputs], ...rows].map((row) => `${row.join()}\n`).join(''),
  );
} finally {
  sandbox.remove();
}
