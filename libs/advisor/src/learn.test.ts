import { learn as learnWith, Surrogate } from '@spandrel/learning';
import { unitSamples } from '@spandrel/study';
import { median } from 'simple-statistics';
import { expect, test } from 'vitest';
import { loadTensorFlow } from './loadTensorFlow';

const learn = (data) => learnWith(data, loadTensorFlow);

const quantity = (name) => ({ name, label: name, unit: '' });
const designs = (count, seed) =>
  [...unitSamples.sobol({ count, dimensions: 3, seed })].map(([a, b, c]) => ({
    a: 1 + a,
    b: 2 * b - 1,
    kind: c < 0.5 ? 'stiff' : 'soft',
  }));
const drift = ({ a, b, kind }) => (kind === 'soft' ? 1.5 : 1) * a ** -1.3 * (2 + Math.sin(2 * b));
const collapses = ({ a, b }) => b - a > -0.7;
const material = {
  inputs: ['a', 'b', 'kind'].map(quantity),
  outputs: ['drift', 'fixed', 'absent'].map(quantity),
  observations: designs(48, 1).map((values, position) => ({
    position,
    values,
    status: collapses(values) ? 'collapsed' : 'ok',
    outputs: { fixed: 3, drift: collapses(values) ? undefined : drift(values) },
  })),
  seed: 1,
};

test('few runs give a Gaussian process that predicts unseen designs, and a classifier of collapse', async () => {
  const surrogate = new Surrogate(JSON.parse(JSON.stringify(await learn(material))));
  const { outputs, skipped, failures, backend } = surrogate.summary;
  const collapsed = material.observations.filter(({ status }) => status === 'collapsed').length;
  expect(outputs).toMatchObject([{ name: 'drift', model: 'gaussian-process', count: 48 - collapsed }]);
  expect(skipped.map(({ name }) => name)).toEqual(['fixed', 'absent']);
  expect([failures.count, backend]).toEqual([collapsed, undefined]);

  const unseen = designs(200, 2);
  const errors = unseen
    .filter((values) => !collapses(values))
    .map((values) => Math.abs(surrogate.predict(values).outputs.drift.value / drift(values) - 1));
  expect(median(errors)).toBeLessThan(0.005);
  const right = unseen.filter(
    (values) => surrogate.predict(values).failureProbability > 0.5 === collapses(values),
  );
  expect(right.length).toBeGreaterThan(186);

  expect(surrogate.predict({ a: 1.5, b: 0, kind: 'soft' }).outside).toEqual([]);
  expect(surrogate.predict({ a: 2.5, b: 0, kind: 'other' }).outside).toEqual(['a', 'kind']);
  expect(() => surrogate.predict({ b: 0, kind: 'soft' })).toThrow('Give a number for a.');
});

test('the seed decides the model', async () => {
  const few = { ...material, observations: material.observations.slice(0, 20) };
  const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => learn({ ...few, seed })));
  expect(again).toEqual(first);
  expect(other.summary.outputs[0].scores).not.toEqual(first.summary.outputs[0].scores);
});

test('with many runs, networks win on a response with a kink, and the bands hold nine in ten', async () => {
  const names = ['a', 'b', 'c', 'd', 'e'];
  const noise = unitSamples.random({ count: 1e4, dimensions: 1, seed: 1 });
  const sample = (count, seed) =>
    [...unitSamples.sobol({ count, dimensions: 5, seed })].map(([a, b, c, d, e], position) => ({
      position,
      values: { a, b, c, d, e },
      status: 'ok',
      outputs: { y: Math.abs(a + b + c - d - e - 0.5) - 0.5 + 0.05 * noise.next().value[0] },
    }));
  const surrogate = new Surrogate(
    await learn({
      inputs: names.map(quantity),
      outputs: [quantity('y')],
      observations: sample(600, 1),
      seed: 1,
    }),
  );
  const [{ model, rivals }] = surrogate.summary.outputs;
  expect(['tensorflow', 'wasm']).toContain(surrogate.summary.backend);
  expect(model).toBe('networks');
  expect(rivals.networks.r2).toBeGreaterThan(Math.max(0.98, rivals['gaussian-process'].r2));
  const inside = sample(1000, 2).filter(({ values, outputs: { y } }) => {
    const { low, high } = surrogate.predict(values).outputs.y;
    return low <= y && y <= high;
  });
  expect(inside.length).toBeGreaterThan(850);
  expect(inside.length).toBeLessThan(960);
});
