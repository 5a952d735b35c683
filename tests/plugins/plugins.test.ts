// Users' own analyses, by the built command, in a folder where Spandrel is not installed.
import { expectClose, pulse, pulseEntry, Sandbox } from '@spandrel/testing';
import { cpSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { until } from '../faults/until';

const sandbox = new Sandbox();
afterAll(() => sandbox.remove());
cpSync('examples/plugins', sandbox.folder, { recursive: true });

const design = { preset: 'CW10-25', floorMass: 1000 };
const records = [0.3, 0.003, 0.004].map((peak, i) => pulseEntry(sandbox.write(`${i}.txt`, pulse(peak))));
const file = (name, content) => sandbox.write(`${name}.json`, JSON.stringify({ design, ...content }));
const plugin = (name, body, head = '') =>
  sandbox.write(
    `${name}.mjs`,
    `${head}\nexport default { name: '${name}', version: 1, outputs: [{ name: 'w', unit: 'kN' }], ${body} };`,
  );
const WEIGHT = 'run: ({ design }) => ({ outputs: { w: G * design.floorMass * design.storeys } })';

test('a plug-in is swept and limited, is computed again after an edit to what it imports, and is not needed for reading', async () => {
  sandbox.write('g.mjs', 'export const G = 9.81;');
  const args = ['--plugin', plugin('weight', WEIGHT, "import { G } from './g.mjs';")];
  const study = file('weights', {
    vary: { floorMass: { from: 1000, to: 1700, step: 100 } },
    analyses: ['weight'],
    limits: { w: '250 MN' },
  });
  const rows = await sandbox.rowsOf(study, ...args);
  expect(rows.map(({ w, meetsLimits }) => [w, meetsLimits]).slice(0, 2)).toEqual([
    [9.81 * 1000 * 25, true],
    [9.81 * 1100 * 25, false],
  ]);
  expect((await sandbox.start(['run', study], { SPANDREL_PLUGINS: 'weight.mjs' }).finished).stderr).toContain(
    'Computed 0 analyses',
  );

  sandbox.write('g.mjs', 'export const G = 10;');
  expect((await sandbox.run('retry', 'weights', ...args)).stderr).toContain(
    'other code for the plug-in weight',
  );
  const edited = await sandbox.rowsOf(study, ...args);
  expect(edited[0].w).toBe(250_000);

  await sandbox.run('export', 'weights', '--out', 'w.spandrel');
  await sandbox.run('import', 'w.spandrel', '--name', 'copy');
  await sandbox.run('export', 'copy', '--out', 'copy.json');
  expect(JSON.parse(sandbox.read('copy.json'))).toEqual(edited);
  expect((await sandbox.run('sensitivity', 'copy', '--samples', '64')).stdout).toMatch(
    /floorMass +(1\.0|0\.9)/,
  );
  expect(await sandbox.run('run', study)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--plugin'),
  });
});

test('a worker that lacks it leaves its tasks to one that has it, and status says so', async () => {
  const args = ['--plugin', plugin('far', WEIGHT, 'const G = 1;')];
  await sandbox.run(...args, 'run', file('far', { analyses: ['capacity', 'far'] }), '--detach');
  const start = (...more) => {
    const { child, finished } = sandbox.start(['worker', '--threads', '1', ...more]);
    onTestFinished(() => child.kill() && finished.then(() => undefined));
  };
  const status = async () => JSON.parse((await sandbox.run('status', 'far', '--json')).stdout);
  start();
  await until('the estimate is done', async () => (await status()).done === 1);
  expect((await sandbox.run('status')).stdout).toContain('1 of the analyses of far wait for the plug-in far');
  start(...args);
  await until('all is done', async () => (await status()).state === 'done');
});

test('a summary counts a collapse as data, which still enters no mean', async () => {
  const study = (limits) =>
    file('fallen', {
      hazard: { records },
      analyses: [{ nrha: { collapseDrift: 0.001 } }, 'unacceptable'],
      limits,
    });
  const run = (limits) => sandbox.rowsOf(study(limits), '--plugin', 'rules.mjs');
  const rows = await run({ unacceptableCases: 1 });
  expect(
    rows.map(({ status, unacceptableCases, meetsLimits }) => [status, unacceptableCases, meetsLimits]),
  ).toEqual([
    ['collapsed', 1, true],
    ['ok', 1, true],
    ['ok', 1, true],
  ]);
  await sandbox.run('export', 'fallen', '--summary', '--out', 'summary.json');
  expect(JSON.parse(sandbox.read('summary.json'))).toMatchObject([
    { recordsOk: 2, storeyDrift: null, unacceptableCases: 1 },
  ]);
  for (const limits of [{}, { unacceptableCases: 0 }, { unacceptableCases: 1, storeyDrift: 0.02 }])
    expect((await run(limits))[0].meetsLimits).toBe(false);
});

test("the helpers give the estimate's own strength, and a search keeps to a plug-in's limit", async () => {
  const study = {
    design: {
      storeys: 10,
      storeyHeight: 3,
      floorMass: 300,
      n0: 0.05,
      rhoM: 0.06,
      pier: { shape: 'rectangular', length: 4, thickness: 0.3 },
      beam: { depth: 0.8, span: 2 },
    },
    vary: { beta: { from: 0, to: 0.8, step: 0.2 } },
    hazard: { records: [records[1]] },
    analyses: ['capacity', 'nrha', 'web-stress'],
  };
  const rows = await sandbox.rowsOf(file('webs', study), '--plugin', 'rules.mjs');
  for (const { webStress, momentCapacity } of rows)
    expectClose(webStress, (2 * momentCapacity) / (0.7 * 30) / 2.4 / 1000, 1e-9);
  const limited = file('search', { ...study, limits: { webStress: 1.001 * rows[2].webStress } });
  const { stdout } = await sandbox.run(
    'recommend',
    limited,
    '--plugin',
    'rules.mjs',
    '--objective',
    'max:momentCapacity',
    '--json',
  );
  expect(JSON.parse(stdout).designs[0]).toMatchObject({ beta: 0.4, governingLimit: 'webStress' });
});

test('each way of ending is a stated outcome', async () => {
  const acts = {
    "throw Object.assign(new Error('it fell'), { code: 'collapsed' })": ['collapsed', 'it fell'],
    "throw inadmissible('too thin')": ['inadmissible', 'too thin'],
    "return { status: 'not-converged', reason: 'stuck' }": ['not-converged', 'stuck'],
    'return { outputs: { w: 0 / 0 } }': ['error', 'w came out as NaN'],
    "return { outputs: { w: '3' } }": ['error', 'acts gave w as "3", not a number'],
    'return { outputs: { v: 1 } }': ['error', 'acts gave v, which is not among its outputs'],
    'return 3': ['error', expect.stringContaining('must return { outputs }')],
    "return Promise.resolve({ outputs: { w: 1 }, remark: 'late' })": ['ok', 'late'],
  };
  const cases = Object.keys(acts).map((act, i) => `if (options.act === ${i}) { ${act}; }`);
  const args = [
    '--plugin',
    plugin(
      'acts',
      `options: { act: {} }, run({ options }) { ${cases.join('\n')} }`,
      "import { inadmissible } from 'spandrel/plugin';",
    ),
  ];
  await sandbox.run(
    'run',
    file('acts', { vary: { 'acts.act': cases.map((_, i) => i) }, analyses: ['acts'] }),
    ...args,
    '--out',
    'acts-rows.json',
  );
  expect(JSON.parse(sandbox.read('acts-rows.json')).map(({ status, reason }) => [status, reason])).toEqual(
    Object.values(acts),
  );
});

test.each([
  ['export default {', /bad.mjs: it cannot be loaded: SyntaxError/],
  ['export const a = 1;', /bad.mjs: its default export/],
  [
    "export default { name: 'x', version: 1, outputs: [{ name: 'w' }] };",
    /bad.mjs: run: expected a function/,
  ],
  [
    "export default { name: 'nrha', version: 1, outputs: [{ name: 'w' }], run() {} };",
    /"nrha" already names an analysis/,
  ],
  [
    "export default { name: 'x', version: 1, outputs: [{ name: 'period' }], run() {} };",
    /both capacity and x have "period"/,
  ],
])('%s is refused', async (source, message) => {
  const study = file('bad', { analyses: ['capacity', 'x'] });
  expect(await sandbox.run('check', study, '--plugin', sandbox.write('bad.mjs', source))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('a study file cannot name code', async () => {
  sandbox.write('loud.mjs', "console.log('loaded'); export default [];");
  for (const content of [{ plugins: ['loud.mjs'], analyses: ['capacity'] }, { analyses: ['./loud.mjs'] }])
    expect(await sandbox.run('check', file('named', content))).toMatchObject({ status: 2, stdout: '' });
});
