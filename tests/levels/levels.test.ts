// A study at two levels, by the built command and the built library, against the same study run at each level alone.
import { expectClose, pulse, pulseEntry, readTable, Sandbox } from '@spandrel/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';

const sandbox = new Sandbox();
afterAll(() => sandbox.remove());

const records = [
  pulseEntry(sandbox.write('a.txt', pulse(0.3))),
  pulseEntry(sandbox.write('b.txt', pulse(0.1, 0.9))),
];
const study = {
  name: 'two',
  design: { preset: 'CW10-25' },
  vary: { beta: { from: -0.5, to: 1, step: 0.25 } },
  hazard: {
    spectrum: { code: 'asce7', sds: 1, sd1: 0.6 },
    records,
    levels: { service: { factor: 0.25 }, mce: { factor: 1.5 } },
  },
  analyses: ['capacity', 'nrha'],
  limits: {
    ductility: { max: 1, level: 'service' },
    storeyDrift: [
      { max: 0.005, level: 'service' },
      { max: 0.03, level: 'mce' },
    ],
  },
};
const file = (content) => sandbox.write(`${content.name}.json`, JSON.stringify(content));
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
let rows;
beforeAll(async () => void (rows = await sandbox.rowsOf(file(study))));

async function exported(...args) {
  expect(await sandbox.run('export', ...args, '--out', 'out.csv')).toMatchObject({ status: 0 });
  return readTable(sandbox.path('out.csv'));
}

test('its rows at a level are those of a study of that level alone, which computes nothing anew', async () => {
  const hazard = {
    spectrum: { code: 'asce7', sds: 1.5, sd1: 0.9 },
    records: records.map((each) => ({ ...each, scale: 1.5 })),
  };
  const { stderr } = await sandbox.run(
    'run',
    file({ ...study, name: 'alone', hazard, limits: {} }),
    '--out',
    'alone.json',
  );
  expect(stderr).toContain('Computed 0 analyses');
  const bare = ({ level, meetsLimits, ...row }) => row;
  const alone = JSON.parse(sandbox.read('alone.json'));
  expect(rows).toHaveLength(7 * 2 * 2);
  expect(alone[0]).not.toHaveProperty('level');
  expect(rows.filter(({ level }) => level === 'mce').map(bare)).toEqual(alone.map(bare));
});

test('each limit is judged at its own level, and the summary has a row for each level', async () => {
  const drift = (beta, level) =>
    mean(rows.filter((row) => row.beta === beta && row.level === level).map((row) => row.storeyDrift));
  const drifts = rows
    .filter(({ level, record }) => level === 'service' && record === 'a.txt')
    .map(({ beta }) => drift(beta, 'mce'));
  const max = mean(drifts);
  const { stdout } = await sandbox.run(
    'run',
    file({
      ...study,
      name: 'tight',
      limits: {
        storeyDrift: [
          { max: 0.005, level: 'service' },
          { max, level: 'mce' },
        ],
      },
    }),
  );
  expect(stdout).toMatch(/fails storeyDrift@mce[^]*means over 2 records at service and 2 records at mce/);
  const summary = await exported('tight', '--summary');
  expect(summary).toHaveLength(14);
  for (const { beta, level, storeyDrift, records, meetsLimits } of summary) {
    expectClose(storeyDrift, drift(beta, level), 1e-12);
    expect([records, meetsLimits]).toEqual([2, String(drift(beta, 'mce') <= max)]);
  }
  expect(new Set(summary.map(({ meetsLimits }) => meetsLimits)).size).toBe(2);
});

test('curves, archives and OpenSees scripts keep the level', async () => {
  const curves = await exported('two', '--curves', 'interaction', '--variant', '1');
  expect(new Set(curves.map(({ level }) => level))).toEqual(new Set(['service', 'mce']));
  await sandbox.run('archive', 'two', '--out', 'two.spandrel');
  await sandbox.run('import', 'two.spandrel', '--name', 'copy');
  expect(await exported('copy')).toEqual(await exported('two'));
  expect((await sandbox.run('retry', 'copy')).stdout).toContain('queued 0 analyses');
  expect((await sandbox.run('export', 'two', '--out', 'a.tcl')).stderr).toContain(
    'Give --level as one of service, mce',
  );
  expect(
    (await sandbox.run('export', 'two', '--out', 'a.tcl', '--level', 'mce', '--record', '2')).stderr,
  ).toContain('b.txt at mce, scaled by 1.5');
});

test('surrogates, rules and searches work level by level', async () => {
  const json = async (...args) => JSON.parse((await sandbox.run(...args, '--json')).stdout);
  const { outputs } = await json(
    'sensitivity',
    'two',
    '--output',
    'storeyDrift,steelMass',
    '--samples',
    '64',
  );
  expect(outputs.map(({ name }) => name)).toEqual(['storeyDrift@service', 'storeyDrift@mce', 'steelMass']);
  expect((await json('calibrate', 'two', '--rule', 'storeyDrift@mce <= a * period')).runs).toBe(14);

  const { designs } = await json('recommend', 'two.json', '--objective', 'storeyDrift', '--budget', '8');
  const [best] = designs;
  expect(best.storeyDrift).toBe(best['storeyDrift@mce']);
  expectClose(best['margin.storeyDrift@service'], 1 - best['storeyDrift@service'] / 0.005, 1e-12);
  const own = rows.filter(({ beta, level }) => beta === best.beta && level === 'mce');
  expectClose(best.storeyDrift, mean(own.map(({ storeyDrift }) => storeyDrift)), 1e-12);
});

test('the library runs it, with a plug-in', async () => {
  const { runStudy, readResults } = await import(new URL('../../dist/index.js', import.meta.url).href);
  const plugin = sandbox.write(
    'sa.mjs',
    `export default { name: 'sa', version: 1, outputs: [{ name: 'short' }], run: ({ spectrum }) => ({ outputs: { short: spectrum.sds } }) }`,
  );
  const options = { home: sandbox.home, plugins: [sandbox.path(plugin)] };
  await runStudy(
    sandbox.path(file({ ...study, name: 'library', analyses: [...study.analyses, 'sa'] })),
    options,
  );
  expect(await readResults('library', options)).toEqual(
    rows.map((row) => ({ ...row, short: row.level === 'mce' ? 1.5 : 0.25 })),
  );
});

test('a study whose analyses use no record speaks of no means', async () => {
  const { stdout } = await sandbox.run(
    'run',
    file({ ...study, name: 'still', analyses: ['capacity'], limits: {} }),
  );
  expect(stdout).toContain('7 variants (7 ok)');
  expect(stdout).not.toContain('means over');
});
