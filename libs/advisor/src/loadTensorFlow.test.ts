import { Ensemble, trainNetworks } from '@spandrel/learning';
import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { onWebAssembly } from './loadTensorFlow';

// Even a failed attempt at tfjs-node loads more of TensorFlow.js than an installation without it has.
test('the core and WebAssembly alone train networks, which pass over unknown targets', async () => {
  const tensorFlow = await onWebAssembly();
  const x = Array.from({ length: 41 }, (_, i) => [i / 40]);
  const all = x.map((_, i) => i);
  const y = x.map(([a], i) => [Math.abs(2 * a - 1), i % 2 ? NaN : 1 + a]);
  const networks = trainNetworks(tensorFlow, { x, y, allowed: [all, all], steps: 300, seed: 1 });
  for (const a of [0.125, 0.375, 0.825])
    [Math.abs(2 * a - 1), 1 + a].forEach((expected, target) =>
      expectClose(new Ensemble(networks, target).mean([a]), expected, 0.02, { scale: 1 }),
    );
  expect(tensorFlow.tf.memory().numTensors).toBe(0);
});
