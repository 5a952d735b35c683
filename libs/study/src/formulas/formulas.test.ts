import { builtIns } from '@spandrel/analyses';
import { describe, expect, test } from 'vitest';
import {
  buildLayout,
  exportColumns,
  exportRows,
  loadStudy,
  planVariant,
  uploadedFiles,
  variantResult,
} from '..';

const load = (more, design = '') =>
  loadStudy({
    registry: builtIns,
    fileName: 's.yaml',
    source: `analyses: [capacity]\ndesign:\n  preset: CW12-30\n${design}${more}`,
    files: uploadedFiles(new Map()),
  });

async function plans(more, design) {
  const study = await load(more, design);
  return [...study.variants].map((values) => planVariant(study, values));
}

// CW12-30 has a flange of 12 m and legs of 4.75 m, so a span of 2.5 m.
describe('derived fields', () => {
  test.each([
    '  beam.depth: span / 4',
    '  beam: { depth: beam.span / 4 }',
    'derived: { beam.depth: span / 4 }',
    'derived: { beam: { depth: 2 * eighth }, eighth: span / 8 }',
    'vary: { beam.depth: span / 4 }',
    'vary: { beam.depth: [span / 4] }',
    'variants: [{ beam.depth: span / 4 }]',
    '  beam.depth: span / ratio\nvary: { ratio: [4] }',
    '  beam.depth: height / 192',
  ])('%j', async (more) => {
    const [{ design, values }] = await plans(more);
    expect([design.beam.depth, values['beam.depth']]).toEqual([0.625, 0.625]);
  });

  test('the default span follows varied and derived legs', async () => {
    const designs = await plans(
      '  beam.depth: span / 2\n  pier.leg: flange * share\nvary: { share: [0.375, 0.4] }',
    );
    expect(designs.map(({ design }) => design.beam.depth)).toEqual([1.5, 1.2]);
  });

  test('a stored study plans again, and stale derived values are not trusted', async () => {
    const study = await load(
      '  beam.depth: span / 2\nvary: { pier.leg: [4] }\nderived: { capacity.higherModeFactor: storeys / 15 }',
    );
    const first = planVariant(study, [...study.variants][0]);
    const stored = {
      definition: { ...JSON.parse(JSON.stringify(study.definition)), registry: builtIns },
      cases: [],
    };
    expect(first.tasks[0].input.options.higherModeFactor).toBe(2);
    expect(planVariant(stored, first.values)).toEqual(first);
    expect(planVariant(stored, { ...first.values, 'pier.leg': 5 }).design.beam.depth).toBe(1);
  });

  test("a step of the preset's list can be set", async () => {
    const [{ design }] = await plans('  pier.thickness.1.value: 650 mm');
    expect(design.pier.thickness.map(({ value }) => value)).toEqual([0.75, 0.65, 0.45]);
  });
});

test('a filter removes variants, even impossible ones', async () => {
  const study = await load(
    'vary: { beam.depth: [-1, 1, 2, 5] }\nfilter: [depth > 0, depth < storeyHeight and span / depth >= 2]',
  );
  expect([...study.variants]).toEqual([{ 'beam.depth': 1 }]);
});

test('derived outputs read outputs and fields, are limited, and are exported with the derived fields', async () => {
  const study = await load(`  beam.depth: span / 2
outputs: { perFloor: { expression: steelMass / storeys, unit: t }, twice: 2 * perFloor, none: 1 / (storeys - 30) }
limits: { perFloor: 2500 kg }`);
  const layout = buildLayout(study);
  const rowFor = (status, outputs) =>
    exportRows(
      variantResult(layout, {
        position: 0,
        values: planVariant(study, {}).values,
        scales: [],
        tasks: [{ status, reason: '', outputs }],
      }),
      exportColumns(layout),
    )[0];
  expect(rowFor('ok', { steelMass: 60 })).toMatchObject({
    'beam.depth': 1.25,
    perFloor: 2,
    twice: 4,
    none: null,
    meetsLimits: true,
  });
  expect(rowFor('ok', { steelMass: 90 }).meetsLimits).toBe(false);
  expect(rowFor('inadmissible', {}).perFloor).toBeNull();
});

test('a derived name gets a column of its own type', async () => {
  const study = await load(`derived: { deep: depth > 1, size: 'deep ? "large" : "small"', half: depth / 2 }`);
  expect(buildLayout(study).derived.map(({ type }) => type)).toEqual(['boolean', 'string', 'number']);
});

test('an output and an input of one name both stay in the row', () => {
  const layout = {
    inputs: [{ name: 'x' }],
    derived: [],
    records: [],
    outputs: [{ name: 'x', analysis: 'a' }],
  };
  const [row] = exportRows({ values: { x: 1 }, runs: [{ outputs: { x: 2 } }] }, exportColumns(layout));
  expect(row).toMatchObject({ x: 1, 'a.x': 2 });
});

test('quantities give the same study as bare numbers', async () => {
  const text = (depth, mass, from, limit, sds) => `  beam: { depth: ${depth} }
  floorMass: [{ storeys: 30, value: ${mass} }]
vary: { pier.leg: { from: ${from}, to: 4.5, step: 0.5 }, beam.width: [${depth}] }
hazard: { spectrum: { code: asce7, sds: ${sds}, sd1: 1 } }
limits: { momentCapacity: [${limit}, 1e9] }`;
  const [typed, bare] = await Promise.all([
    load(text('30 in', '1250000 kg', '4000 mm', '5 MN·m', '980.665 gal')),
    load(text(0.762, 1250, 4, 5000, 1)),
  ]);
  expect(typed.definition).toEqual(bare.definition);
});

test.each(
  [
    ['  beam.depth: 8 ksi', /:4: design.beam.depth: expected a length \(m\), but ksi is a stress/],
    ['  beam.depth: 1,25', /:4: .*decimal point/],
    ['  beam.depth: -3 ft', /:4: design.beam.depth: must be more than 0/],
    ['  beam.depth: spam / 2', /:4: .*unknown name "spam"; did you mean "span"/],
    ['  beam.depth: span * 2', /:4: design.beam.depth: .*no opening/],
    ['  beam.depth: 1 / beta', /:4: .*gives Infinity/],
    ['  beam.depth: 1\n  beam: { depth: 2 }', /given twice/],
    ['  pier.leg: 2 * span', /:4: .*depends on itself/],
    ['  beam.width: pier.thickness', /:4: .*changes over the height/],
    ['  beam.depth: period', /:4: .*is a result/],
    ['  beam.depth: span / 2\n  florMass: 3', /:5: .*did you mean "floorMass"/],
    ['  beam.depth: span / 2\nvary: { span: [2] }', /:5: .*stands for beam.span/],
    ['derived: { period: 2 }', /:4: .*already names/],
    ['derived: { rhom: 0.05 }', /:4: .*did you mean "rhoM"/],
    ['vary: { beta: [0] }\nderived: { beta: 1 }', /:5: .*set twice/],
    ['outputs: { steelMass: 2 * period }', /:4: .*already names/],
    ['outputs: { x: storeyDrift }', /:4: .*needs nrha/],
    ['filter: beta + 1', /:4: .*not a condition/],
    ['filter: beta > 1', /:4: filter: it leaves no variant/],
    ['limits: { steelMass: 3 m }', /:4: .*expected a mass/],
    ['variants:\n  - { beta: 0 }\n  - { beam: { depth: 9 } }', /:6: variants.1.beam.depth: .*no opening/],
    [`name: ${'['.repeat(100_000)}`, /:4: it is nested more than/],
    ['name: &a [*a]', /aliases written out/],
    [
      [...'abcdefghi']
        .map((key, i, keys) => `${key}: &${key} [${Array(9).fill(i ? `*${keys[i - 1]}` : 0)}]`)
        .join('\n'),
      /alias/,
    ],
  ].map(([more, cause]) => ({ title: more.slice(0, 60), more, cause })),
)('$title is refused', ({ more, cause }) => expect(load(more)).rejects.toThrow(cause));
