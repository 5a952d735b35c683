import { seededRandom } from '@spandrel/base';
import type * as core from '@tensorflow/tfjs-core';
import type { Tensor, Variable } from '@tensorflow/tfjs-core';
import { centred, type Network } from './Ensemble';

export type Backend = 'tensorflow' | 'wasm';

/** Loading it reads files, so it is handed in. */
export interface TensorFlow {
  tf: typeof core;
  backend: Backend;
}

const WIDTH = 24;
const BATCH = 32;
const RATE = 0.02;

interface TrainingSet {
  x: number[][];
  /** A row of targets for each example, with NaN where one is not known. */
  y: number[][];
  /** For each network, the examples that it may see. */
  allowed: number[][];
  steps: number;
  seed: number;
}

type Layer = Record<'weights' | 'biases', Variable>;

interface Gradient {
  /** Of the variable. */
  name: string;
  tensor: Tensor;
}

/**
 * Of the squared error in the known targets, by back-propagation.
 * TensorFlow.js's core registers no gradients in Node: they come only with its far larger packages.
 */
function backpropagate(
  tf: TensorFlow['tf'],
  layers: Layer[],
  { inputs, targets, known }: Record<'inputs' | 'targets' | 'known', Tensor>,
): Gradient[] {
  const signals = [inputs];
  layers.forEach(({ weights, biases }, l) => {
    const sums = tf.add(tf.matMul(signals[l], weights), biases);
    signals.push(l < layers.length - 1 ? tf.relu(sums) : sums);
  });
  const gradients: Gradient[] = [];
  let slope = tf.mul(tf.mul(tf.sub(signals[layers.length], targets), 2), known);
  for (let l = layers.length - 1; l >= 0; l--) {
    const { weights, biases } = layers[l];
    gradients.push(
      { name: weights.name, tensor: tf.matMul(signals[l], slope, true, false) },
      { name: biases.name, tensor: tf.sum(slope, 1, true) },
    );
    if (l > 0) slope = tf.mul(tf.matMul(slope, weights, false, true), tf.step(signals[l]));
  }
  return gradients;
}

/**
 * Trains networks of two hidden layers by Adam, with a learning rate that falls to zero along a cosine.
 * They are stacked along each tensor's first axis, since a call to the back end costs more than one small network does.
 */
export function trainNetworks({ tf }: TensorFlow, { x, y, allowed, steps, seed }: TrainingSet): Network[] {
  const random = seededRandom(seed);
  const count = allowed.length;
  const sizes = [x[0].length, WIDTH, WIDTH, y[0].length];
  const layers = sizes.slice(1).map((units, l) =>
    tf.tidy(() => {
      const bound = Math.sqrt(6 / (sizes[l] + units));
      const draw = (shape: number[]): Tensor => tf.rand(shape, () => bound * (2 * random() - 1));
      return {
        weights: tf.variable(draw([count, sizes[l], units])),
        biases: tf.variable(draw([count, 1, units])),
      };
    }),
  );

  function nextGradients(): Gradient[] {
    const rows = allowed.flatMap((own) =>
      Array.from({ length: BATCH }, () => own[Math.floor(random() * own.length)]),
    );
    const stack = (table: number[][], entry: (value: number) => number): Tensor => {
      const width = table[0].length;
      const values = new Float32Array(rows.length * width);
      rows.forEach((row, r) => table[row].forEach((value, c) => (values[r * width + c] = entry(value))));
      return tf.tensor(values, [count, BATCH, width]);
    };
    return backpropagate(tf, layers, {
      inputs: stack(x, centred),
      targets: stack(y, (value) => value || 0),
      known: stack(y, (value) => Number(!Number.isNaN(value))),
    });
  }

  const optimiser = new (class extends tf.AdamOptimizer {
    slowTo(share: number): void {
      this.learningRate = RATE * share;
    }
  })(RATE, 0.9, 0.99);
  for (let step = 0; step < steps; step++) {
    optimiser.slowTo((1 + Math.cos((Math.PI * step) / steps)) / 2);
    tf.tidy(() => optimiser.applyGradients(nextGradients()));
  }
  const trained = layers.map(({ weights, biases }) => ({
    weights: weights.arraySync() as number[][][],
    biases: biases.arraySync() as number[][][],
  }));
  optimiser.dispose();
  tf.dispose(layers);
  return allowed.map((_, n) =>
    trained.map(({ weights, biases }) => ({ weights: weights[n], biases: biases[n][0] })),
  );
}
