// Analyses that are other programs.
import { responseSpectrum } from '@spandrel/motions';
import { expectClose, pulse, pulseEntry, Sandbox } from '@spandrel/testing';
import { cpSync, existsSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { until } from '../faults/until';

const sandbox = new Sandbox();
afterAll(() => sandbox.remove());
cpSync('examples/plugins', sandbox.folder, { recursive: true });

const hazard = { records: [{ ...pulseEntry(sandbox.write('a.txt', pulse(0.01))), scale: 2 }] };
const study = (name, content) =>
  sandbox.write(`${name}.json`, JSON.stringify({ design: { preset: 'CW10-25' }, hazard, ...content }));
const program = (factor) =>
  sandbox.write(
    'model.cjs',
    `const fs = require('fs');
    const { options, motion } = JSON.parse(fs.readFileSync(0, 'utf8'));
    console.log('a banner');
    if (options.act === 'fail') { console.error('no such material'); process.exit(3); }
    if (options.act === 'hang') { fs.writeFileSync(${JSON.stringify(sandbox.path('pid'))}, String(process.pid)); setInterval(() => {}, 1000); }
    if (options.act === 'run') console.log(JSON.stringify({ outputs: { peak: ${factor} * Math.max(...motion.samples) } }, null, 2));`,
  );
const wrapper = (timeLimit) => [
  '--plugin',
  sandbox.write(
    'model.mjs',
    `import { commandAnalysis } from 'spandrel/plugin';
    export default commandAnalysis({ name: 'model', version: 1, needsMotion: true, command: [process.execPath, 'model.cjs'], timeLimit: ${timeLimit},
      options: { act: { default: 'run' } }, outputs: [{ name: 'peak' }] });`,
  ),
];

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('a command gives outputs, or its standard error, or is stopped; and an edit to its script computes it again', async () => {
  program(1);
  const args = wrapper(5);
  await sandbox.run(
    'run',
    study('acts', { vary: { 'model.act': ['run', 'fail', 'hang', 'mute'] }, analyses: ['model'] }),
    ...args,
    '--out',
    'rows.json',
  );
  const [sound, ...others] = JSON.parse(sandbox.read('rows.json'));
  expectClose(sound.peak, 0.02, 0.001);
  expect(others).toMatchObject(
    [/ended with status 3: no such material$/, /was stopped at its time limit of 5 s$/, /wrote no JSON/].map(
      (reason) => ({ status: 'error', reason: expect.stringMatching(reason) }),
    ),
  );
  program(10);
  expectClose((await sandbox.rowsOf(study('again', { analyses: ['model'] }), ...args))[0].peak, 0.2, 0.001);
});

test.each(['SIGINT', 'SIGKILL'])(
  '%s to a run ends its command too, and stores no failure',
  async (signal) => {
    program(1);
    sandbox.write('pid', '');
    const { child, finished } = sandbox.start([
      'run',
      study('hung', { analyses: [{ model: { act: 'hang' } }] }),
      ...wrapper(signal === 'SIGINT' ? 600 : 601),
    ]);
    await until(
      'the command runs',
      async () => existsSync(sandbox.path('pid')) && sandbox.read('pid') !== '',
    );
    child.kill(signal);
    await finished;
    await until('the command is gone', async () => !isAlive(Number(sandbox.read('pid'))));
    expect(JSON.parse((await sandbox.run('status', 'hung', '--json')).stdout)).toMatchObject({ pending: 1 });
  },
);

test.runIf(process.env.OPENSEESPY)(
  "the example's OpenSees model, while elastic, has the record's spectral displacement",
  async () => {
    const [row] = await sandbox.rowsOf(
      study('own', { analyses: ['capacity', 'oscillator'] }),
      '--plugin',
      'oscillator.mjs',
    );
    const samples = Float64Array.from(pulse(0.01).split('\n'), (text) => 2 * text);
    const [sa] = responseSpectrum({ dt: 0.02, samples }, [row.period]);
    expect(row.oscillatorDuctility).toBeLessThan(1);
    expectClose(row.oscillatorDisplacement, 9.81 * sa * (row.period / (2 * Math.PI)) ** 2, 0.01);
  },
);
