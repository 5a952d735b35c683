// Whatever happens to a study, its columns say what its results say now.
import { importArchive, writeArchive } from '@spandrel/exports';
import {
  beginStudy,
  dropErrors,
  dropStudy,
  findStudy,
  finishStudy,
  openStore,
  readColumns,
  readResults,
  saveResults,
  saveVariants,
  StudyDigest,
} from '@spandrel/store';
import { packCurves } from '@spandrel/store/content';
import { explainVerdict, statistic, variantVerdict } from '@spandrel/study';
import { Sandbox } from '@spandrel/testing';
import { createWriteStream } from 'node:fs';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';

const sandbox = new Sandbox();
const name = 'large';
const ANALYSES = ['one', 'two'];
const POSITIONS = Array.from({ length: 2000 }, (_, i) => i);
let store;

beforeAll(async () => void (store = await openStore({ home: sandbox.home })));
beforeEach(() => store.pool.query('DELETE FROM "Study"; DELETE FROM "Result"'));
afterAll(async () => {
  await store.close();
  sandbox.remove();
});

const hashOf = (analysis, x) => `${ANALYSES.indexOf(analysis)}${String(x).padStart(63, '0')}`;
const quantity = (name) => ({ name, label: name, unit: '' });

/** Each analysis gives one output of its own name. */
async function submit({ max = 1000, order = POSITIONS, input = 'x' } = {}) {
  const layout = {
    inputs: [{ ...quantity(input), type: 'number' }],
    derived: [],
    outputs: ANALYSES.map((analysis) => ({ ...quantity(analysis), analysis })),
    analyses: ANALYSES.map((name) => ({ name, version: 1, label: name, needsMotion: false, curves: [] })),
    records: [],
    limits: [{ output: 'one', max, over: 'mean' }],
  };
  const variants = order.map((x, position) => ({
    position,
    values: { [input]: x },
    scales: [],
    tasks: ANALYSES.map((analysis) => ({ analysis, hash: hashOf(analysis, x), cost: 1 })),
  }));
  const digest = new StudyDigest(layout);
  digest.add(variants);
  const { studyId } = await beginStudy(store.db, { name, source: '', definition: {}, cases: [] }, layout);
  await saveVariants(store.db, studyId, variants);
  await finishStudy(store.db, studyId, {
    variantCount: order.length,
    digest: digest.end(),
    cancelled: false,
  });
  return studyId;
}

/** A result that is already stored stays as it is. */
function compute(analysis, xs, { status = 'ok', factor = 1 } = {}) {
  const curves = packCurves({});
  const results = xs.map((x) => ({
    ...{ hash: hashOf(analysis, x), analysis, version: 1, status, curves, seconds: 0 },
    ...(status === 'ok'
      ? { reason: '', outputs: { [analysis]: factor * x } }
      : { reason: status, outputs: {} }),
  }));
  return saveResults(store, results);
}

const finish = (options) => Promise.all(ANALYSES.map((analysis) => compute(analysis, POSITIONS, options)));

/** Each variant as [one, two, verdict, reason], checked against the results, and whether the columns are stored. */
async function shown() {
  const study = await findStudy(store.db, name);
  const { head, numbers } = await readColumns(store, study);
  const rows = POSITIONS.map((i) =>
    [head.quantities.one, head.quantities.two, head.verdict, head.reason].map(({ place, choices }) => {
      const value = numbers.readDoubleLE(8 * (place * POSITIONS.length + i));
      return choices ? choices[value] : value;
    }),
  );
  const expected = [];
  for await (const variant of readResults(store.db, study)) {
    const means = ANALYSES.map((output) => statistic(variant.runs, { output }) ?? NaN);
    expected.push([...means, variantVerdict(variant), explainVerdict(study.layout, variant)]);
  }
  expect(rows).toEqual(expected);
  return { row: rows[7], stored: (await store.db.studyColumns.count()) > 0 };
}

test('stored columns are read back, until the limits or the variants change', async () => {
  await submit();
  await finish();
  const first = { row: [7, 7, 'meets', ''], stored: true };
  expect([await shown(), await shown()]).toEqual([first, first]);
  await submit({ max: 5 });
  expect((await shown()).row).toEqual([7, 7, 'exceeds', 'one']);
  await submit({ max: 5, order: POSITIONS.toReversed() });
  expect((await shown()).row).toEqual([1992, 1992, 'exceeds', 'one']);
});

test('a variant that has failed still gains the results that it waited for', async () => {
  await submit();
  await compute('one', [7], { status: 'inadmissible' });
  await compute('one', POSITIONS);
  await compute('two', POSITIONS.toSpliced(7, 1));
  expect(await shown()).toEqual({ row: [NaN, NaN, 'inadmissible', 'inadmissible'], stored: false });
  await finish();
  expect(await shown()).toEqual({ row: [NaN, 7, 'inadmissible', 'inadmissible'], stored: true });
});

test('an error gives way to the result of a retry', async () => {
  const id = await submit();
  await compute('one', [7], { status: 'error' });
  await finish();
  expect((await shown()).row).toEqual([NaN, 7, 'error', 'error']);
  await dropErrors(store.db, id);
  expect((await shown()).row).toEqual([NaN, 7, 'pending', '']);
  await finish();
  expect((await shown()).row).toEqual([7, 7, 'meets', '']);
});

test('a deleted study leaves nothing to one of its name, and an import mends an error', async () => {
  const [id, file] = [await submit(), sandbox.path('large.spandrel')];
  await finish();
  await shown();
  await writeArchive(store.db, await findStudy(store.db, name), createWriteStream(file));
  await dropStudy(store.db, id);
  await submit();
  await compute('one', [7], { status: 'error' });
  await finish({ factor: 2 });
  expect(await shown()).toEqual({ row: [NaN, 14, 'error', 'error'], stored: false });
  await importArchive(store.db, file);
  expect((await shown()).row).toEqual([7, 14, 'meets', '']);
});

test('an input and an output of one name keep their own columns', async () => {
  await submit({ order: [3], input: 'two' });
  await compute('two', [3], { factor: 2 });
  const { head, numbers } = await readColumns(store, await findStudy(store.db, name));
  expect(['two', 'two.two'].map((name) => numbers.readDoubleLE(8 * head.quantities[name].place))).toEqual([
    3, 6,
  ]);
});
