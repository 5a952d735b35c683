import { builtIns } from '@spandrel/analyses';
import { sampleVariants } from '@spandrel/study';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { learn } from '../learn/learn';
import { sobolIndices } from './sobolIndices';
import { surrogateIndices } from './surrogateIndices';

const [A, B] = [7, 0.1];
const ishigami = ([x, y, z]) => Math.sin(x) + A * Math.sin(y) ** 2 + B * z ** 4 * Math.sin(x);

// The closed form: the variances that come from x, from y, and from x and z together.
const [vx, vy, vxz] = [(1 + (B * Math.PI ** 4) / 5) ** 2 / 2, A ** 2 / 8, (8 * B ** 2 * Math.PI ** 8) / 225];
const shares = (parts) => parts.map((part) => part / (vx + vy + vxz));
const exact = { first: shares([vx, vy, 0]), total: shares([vx + vxz, vy, vxz]) };

const indicesOf = (samples, seed, offset = 0) =>
  sobolIndices((point) => [offset + ishigami(point.map((share) => Math.PI * (2 * share - 1)))], {
    dimensions: 3,
    samples,
    seed,
  })[0];

function largestError(indices) {
  const errors = indices.flatMap((each, d) =>
    ['first', 'total'].map((kind) => each[kind].value - exact[kind][d]),
  );
  return Math.max(...errors.map(Math.abs));
}

test("the indices of Ishigami's function match its closed form, whatever its mean", () => {
  expect(largestError(indicesOf(4096, 1))).toBeLessThan(0.01);
  expect(largestError(indicesOf(4096, 2, 1e7))).toBeLessThan(0.01);
});

test('the intervals hold the exact indices, and narrow with more samples', () => {
  const held = Array.from({ length: 10 }, (_, seed) => indicesOf(256, seed)).flatMap((indices) =>
    indices.flatMap((each, d) =>
      ['first', 'total'].map((kind) => each[kind].low <= exact[kind][d] && exact[kind][d] <= each[kind].high),
    ),
  );
  expect(held.filter(Boolean).length).toBeGreaterThanOrEqual(0.95 * held.length);
  const [wide, narrow] = [256, 4096]
    .map((samples) => indicesOf(samples, 1)[0].total)
    .map(({ low, high }) => high - low);
  expect(wide / narrow).toBeGreaterThan(3);
  expect(narrow).toBeGreaterThan(0);
});

async function onWebAssembly() {
  const load = createRequire(import.meta.url);
  const tf = load('@tensorflow/tfjs-core');
  load('@tensorflow/tfjs-backend-wasm');
  await tf.setBackend('wasm');
  return { tf, backend: 'wasm' };
}

test('a surrogate of 256 runs gives them too', async () => {
  const names = ['n0', 'rhoM', 'beta'];
  const definition = {
    registry: builtIns,
    vary: Object.fromEntries(names.map((name) => [name, { from: -Math.PI, to: Math.PI }])),
    sampling: { method: 'sobol', count: 256, seed: 1 },
  };
  const observations = [...sampleVariants(definition)].map((values, position) => ({
    position,
    values,
    status: 'ok',
    outputs: { y: ishigami(names.map((name) => values[name])) },
  }));
  const inputs = names.map((name) => ({ name }));
  const learnt = await learn({ inputs, outputs: [{ name: 'y' }], observations, seed: 1 }, onWebAssembly);
  const [{ indices, doubt }] = surrogateIndices({ learnt, definition, samples: 2048, seed: 1 });
  expect(indices.map(({ input }) => input)).toEqual(names);
  expect(largestError(indices)).toBeLessThan(0.02);
  expect(doubt).toBeLessThan(0.05);
});
