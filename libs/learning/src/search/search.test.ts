import { builtIns } from '@spandrel/analyses';
import { seededRandom } from '@spandrel/base';
import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { designKey, Space } from '../Space';
import { diagnose } from './diagnose';
import { addedArea } from './gains';
import { goalFigures, shortfall } from './Goal';
import { nextBatch } from './nextBatch';
import { planBatches } from './planBatches';
import { Pool } from './Pool';
import { mostTelling, paretoSet, ranked } from './ranking';

const unit = { from: 0, to: 1 };
const least = (...outputs) => outputs.map((output) => ({ output, goal: 'min' }));
const limitsOf = (limits) =>
  Object.entries(limits).map(([output, bounds]) => ({ output, over: 'mean', ...bounds }));

/** Searches formulas. The screen knows `cheap`; a trial also knows `dear`, and collapses where that gives nothing. */
function search({
  vary = { n0: unit, beta: unit },
  limits,
  objectives = least('cost'),
  cheap,
  dear,
  budget,
  seed = 1,
}) {
  const goal = { limits: limitsOf(limits), objectives };
  const reading = (outputs, status = 'ok') => ({
    status,
    reason: '',
    figures: goalFigures(goal, [{ outputs }]),
  });
  const problem = {
    ...goal,
    space: new Space({ registry: builtIns, vary }),
    screen: (values) => reading(cheap(values)),
  };
  const pool = new Pool(problem, [], seededRandom(seed));
  const pace = planBatches({ budget, runsPerDesign: 1, dimensions: Object.keys(vary).length });
  const trials = [];
  while (trials.length < budget) {
    const batch = nextBatch(problem, pool, trials, {
      ...pace,
      count: Math.min(pace.count, budget - trials.length),
    });
    if (batch.length === 0) break;
    for (const { values, point } of batch) {
      const outputs = dear(values);
      trials.push({
        values,
        point,
        ...reading({ ...cheap(values), ...outputs }, outputs ? 'ok' : 'collapsed'),
      });
    }
  }
  expect(new Set(trials.map(({ values }) => designKey(values))).size).toBe(trials.length);
  const best = paretoSet(goal, trials);
  return {
    goal,
    trials,
    best,
    cost: best[0]?.figures.at(-1),
    explain: () => diagnose(goal, pool.candidates, trials),
  };
}

const sum = ({ n0, beta }) => ({ cost: n0 + beta });

test.each([1, 2])("it finds the optimum of Gramacy's problem among its local ones (seed %i)", (seed) => {
  // The least is 0.5998, with local minima of 0.75 and 0.8609.
  const { cost } = search({
    limits: { wave: { max: 0 }, disc: { max: 1.5 } },
    cheap: sum,
    dear: ({ n0: x, beta: y }) => ({
      wave: 1.5 - x - 2 * y - 0.5 * Math.sin(2 * Math.PI * (x * x - 2 * y)),
      disc: x * x + y * y,
    }),
    budget: 50,
    seed,
  });
  expectClose(cost, 0.5998, 0.02);
});

test('it keeps to a narrow screen, and learns where designs collapse', () => {
  const { cost, trials } = search({
    limits: { gap: { min: 0.099, max: 0.101 } },
    cheap: (values) => ({ ...sum(values), gap: values.n0 - values.beta }),
    dear: ({ n0 }) => (n0 < 0.45 ? undefined : {}),
    budget: 30,
  });
  for (const { values } of trials) expectClose(values.n0 - values.beta, 0.1, 0.0101);
  expect(trials.some(({ status }) => status === 'collapsed')).toBe(true);
  expectClose(cost, 0.8, 0.02);
});

test('it follows a thin wedge between three limits to its tip', () => {
  const { cost } = search({
    vary: { n0: unit, rhoM: unit, beta: unit },
    limits: { side: { max: 1 }, upper: { max: 1 }, lower: { max: 1 } },
    cheap: ({ n0, rhoM }) => ({ cost: 1 + rhoM, side: 1.4 - n0 - 0.2 * rhoM }),
    dear: ({ n0, rhoM, beta }) => {
      const width = 0.05 * (rhoM - 0.5) - 0.1 * (n0 - 0.3);
      return { upper: Math.exp(beta - rhoM ** 2 - width), lower: Math.exp(rhoM ** 2 - beta - width) };
    },
    budget: 40,
  });
  // The side is met for n0 ≥ 0.4 − 0.2 ρm, where the width is 0.07 (ρm − 0.5).
  expectClose(cost, 1.5, 0.02);
});

test('it chooses among categories and steps, for an objective that only trials give', () => {
  const penalty = { 'CW10-25': 0.3, 'CW12-30': 0, 'CW14-35': 0.2 };
  const { best } = search({
    vary: { preset: Object.keys(penalty), n0: { ...unit, step: 0.1 }, beta: unit },
    limits: {},
    objectives: [{ output: 'merit', goal: 'max' }],
    cheap: () => ({}),
    dear: ({ preset, n0, beta }) => ({ merit: -penalty[preset] - (n0 - 0.32) ** 2 - (beta - 0.6) ** 2 }),
    budget: 40,
  });
  expect(best[0].values).toMatchObject({ preset: 'CW12-30', n0: 0.3 });
  expectClose(best[0].values.beta, 0.6, 0.05);
});

test('two objectives give a front along the known one', () => {
  const { best } = search({
    limits: {},
    objectives: least('cost', 'drift'),
    cheap: ({ n0 }) => ({ cost: n0 }),
    dear: ({ n0, beta }) => ({ drift: (1 - n0) ** 2 + (beta - 0.3) ** 2 }),
    budget: 30,
  });
  // The true front, drift = (1 − cost)², dominates two thirds of the unit square.
  const front = best.map(({ figures }) => figures);
  const dominated = 1 - addedArea(front, [0, 0]);
  expect(dominated).toBeGreaterThan(0.63);
  expect(dominated).toBeLessThan(2 / 3);
});

test('it stops early when the cheapest design meets the limits', () => {
  const { cost, trials } = search({
    limits: { drift: { max: 9 } },
    cheap: sum,
    dear: () => ({ drift: 1 }),
    budget: 60,
  });
  expect(cost).toBe(0);
  expect(trials.length).toBeLessThan(10);
});

test('it names the limits that conflict, and comes as near to them as it can', () => {
  const { best, goal, trials, explain } = search({
    limits: { easy: { max: 5 }, size: { max: 0.4 }, drift: { max: 1.4 } },
    cheap: (values) => ({ ...sum(values), size: values.n0 }),
    dear: ({ n0, beta }) => ({ easy: 1 + beta, drift: 2 - n0 + (beta - 0.5) ** 2 }),
    budget: 30,
  });
  expect(best).toEqual([]);
  expect(explain()).toEqual({ conflicts: [[1, 2]], promising: false });
  // The distance from the point n0 = 0.4, drift = 1.6 to the limits, along the line on which they trade.
  expectClose(shortfall(goal, ranked(goal, trials)[0].figures), 0.2 / Math.hypot(0.4, 1.4), 0.02);
});

test('nothing is run if nothing passes the screen', () => {
  const { trials, explain } = search({
    limits: { cost: { max: -1 } },
    cheap: sum,
    dear: () => ({}),
    budget: 30,
  });
  expect(trials).toEqual([]);
  expect(explain().conflicts).toEqual([[0]]);
});

test('of many stored trials, the best is kept', () => {
  const goal = { limits: [], objectives: least('cost') };
  const trials = Array.from({ length: 1000 }, (_, i) => ({
    point: [i / 1000],
    status: 'ok',
    figures: [(i - 700) ** 2],
  }));
  const kept = mostTelling(goal, trials, 30);
  expect([new Set(kept).size, kept[0]]).toEqual([30, trials[700]]);
  expect(kept.some(({ point }) => point[0] < 0.2)).toBe(true);
});

test('a space holds only its own steps, levels and ranges', () => {
  const space = new Space({
    registry: builtIns,
    vary: { n0: { from: 0.075, to: 0.175 }, beta: { from: -1, to: 1, step: 0.3 } },
    variants: [{ fck: 40 }, { fck: 60 }],
  });
  expect(space.at([1, 1, 1])).toEqual({ fck: 60, n0: 0.175, beta: 0.8 });
  const values = space.at([0.2, 0.123456, 0.4]);
  expect(values).toEqual({ fck: 40, n0: 0.0873, beta: -0.4 });
  expect(space.at(space.pointOf(values))).toEqual(values);
  for (const stray of [{ fck: 50 }, { n0: 0.2 }, { beta: 0 }, { beta: 1.1 }, { n0: 'text' }])
    expect(space.pointOf({ ...values, ...stray })).toBeUndefined();
});
