// Fits a dense network by Adam, to any loss whose slopes in its answers can be found.
import { seededRandom } from '@spandrel/base';
import { standardiseInputs, type StoredNetwork, type TensorFlow } from '@spandrel/learning';
import type { Tensor, Tensor2D, Variable } from '@tensorflow/tfjs-core';
import { mean, quantile, standardDeviation } from 'simple-statistics';

export interface Training {
  hidden: number[];
  epochs: number;
  batch: number;
  rate: number;
  /** Each step takes this times the rate from every weight. */
  decay: number;
  /** And moves each of the first layer's toward zero by this times the rate, so that idle inputs drop out. */
  lasso: number;
  seed: number;
}

export interface Loss<Example> {
  examples: Example[];
  inputs(example: Example): ArrayLike<number>;
  /** The stored network's answers are those in training times these scales, plus these offsets. */
  scales: number[];
  offsets: number[];
  /** Writes the slope of one example's loss in each of its answers. */
  slopes(example: Example, answers: Float32Array, slopes: Float32Array): void;
}

const WARM_UP = 0.03;
/** The share of the examples that lie beyond each end of an input's learnt range, and the margin added to that range. */
const [STRAYS, MARGIN] = [0.001, 0.04];

function describeInputs(rows: ArrayLike<number>[]): Omit<StoredNetwork, 'weights' | 'sizes'> {
  const columns = Array.from(rows[0], (_, i) => rows.map((inputs) => inputs[i]));
  const ranges = columns.map((column) => quantile(column, [STRAYS, 1 - STRAYS]));
  const margins = ranges.map(([low, high]) => MARGIN * (high - low) + 1e-3);
  const short = (value: number): number => Number(value.toPrecision(6));
  return {
    centres: columns.map((column) => short(mean(column))),
    spreads: columns.map((column) => short(Math.max(standardDeviation(column), 1e-2))),
    least: ranges.map(([low], i) => short(low - margins[i])),
    most: ranges.map(([, high], i) => short(high + margins[i])),
  };
}

export function descend<Example>(
  { tf }: TensorFlow,
  loss: Loss<Example>,
  { hidden, epochs, batch: size, rate, decay, lasso, seed }: Training,
): StoredNetwork {
  const random = seededRandom(seed);
  const { examples, scales, offsets } = loss;
  const described = describeInputs(examples.map(loss.inputs));
  const inputs = examples.map((each) => standardiseInputs(described, Float32Array.from(loss.inputs(each))));
  const sizes = [described.centres.length, ...hidden, scales.length];
  const layers = sizes.slice(1).map((units, l): Record<'weights' | 'biases', Variable> => {
    const bound = Math.sqrt(3 / sizes[l]) * (l === hidden.length ? 0.05 : 1);
    return {
      weights: tf.variable(tf.rand([sizes[l], units], () => bound * (2 * random() - 1))),
      biases: tf.variable(tf.zeros([units])),
    };
  });

  // TensorFlow.js's core registers no gradients in Node, so they are back-propagated here.
  function gradients(batch: number[]): { name: string; tensor: Tensor }[] {
    const values = new Float32Array(batch.length * sizes[0]);
    batch.forEach((example, row) => values.set(inputs[example], row * sizes[0]));
    const signals: Tensor[] = [tf.tensor2d(values, [batch.length, sizes[0]])];
    const gates: Tensor[] = [];
    layers.forEach(({ weights, biases }, l) => {
      const sums = tf.fused.matMul({ a: signals[l] as Tensor2D, b: weights as Tensor2D, bias: biases });
      if (l < hidden.length) gates.push(tf.sigmoid(sums));
      signals.push(l < hidden.length ? tf.mul(sums, gates[l]) : sums);
    });
    const answers = signals[layers.length].dataSync() as Float32Array;
    const slopes = new Float32Array(answers.length);
    batch.forEach((example, row) => {
      const [from, to] = [row * scales.length, (row + 1) * scales.length];
      loss.slopes(examples[example], answers.subarray(from, to), slopes.subarray(from, to));
    });
    let slope: Tensor = tf.tensor(slopes, [batch.length, scales.length]);
    const ones = tf.ones([1, batch.length]);
    return layers.toReversed().flatMap(({ weights, biases }, fromEnd) => {
      const l = hidden.length - fromEnd;
      const own = [
        { name: weights.name, tensor: tf.matMul(tf.transpose(signals[l]), slope) },
        { name: biases.name, tensor: tf.reshape(tf.matMul(ones, slope), [-1]) },
      ];
      if (l > 0) {
        const rise = tf.add(gates[l - 1], tf.sub(signals[l], tf.mul(signals[l], gates[l - 1])));
        slope = tf.mul(tf.matMul(slope, tf.transpose(weights)), rise);
      }
      return own;
    });
  }

  const optimiser = new (class extends tf.AdamOptimizer {
    setRate(value: number): void {
      this.learningRate = value;
    }
  })(rate, 0.9, 0.99);
  const steps = Math.ceil((epochs * examples.length) / size);
  let waiting: number[] = [];
  for (let step = 0; step < steps; step++) {
    if (waiting.length < size)
      waiting = examples
        .map((_, example) => ({ example, key: random() }))
        .sort((a, b) => a.key - b.key)
        .map(({ example }) => example);
    const now = rate * Math.min((step + 1) / (WARM_UP * steps), 1 - step / steps);
    optimiser.setRate(now);
    tf.tidy(() => {
      optimiser.applyGradients(gradients(waiting.splice(-size)));
      for (const { weights } of layers) weights.assign(tf.mul(weights, 1 - now * decay));
      const { weights } = layers[0];
      weights.assign(tf.sub(weights, tf.clipByValue(weights, -now * lasso, now * lasso)));
    });
  }

  const last = layers[hidden.length];
  last.weights.assign(tf.mul(last.weights, scales));
  last.biases.assign(tf.add(tf.mul(last.biases, scales), offsets));
  const weights = Float32Array.from(
    layers.flatMap(({ weights, biases }) => [...weights.dataSync(), ...biases.dataSync()]),
  );
  optimiser.dispose();
  tf.dispose(layers);
  return { sizes, ...described, weights: Buffer.from(weights.buffer).toString('base64') };
}
