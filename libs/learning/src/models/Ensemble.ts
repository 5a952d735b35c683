// Trained networks are small enough to evaluate directly, so predicting does not load TensorFlow.js.
import { mean, sampleVariance } from 'simple-statistics';
import type { Belief, Regressor } from './Regressor';

/** Dense layers, with rectifiers between them. `weights[i][j]` joins input i to unit j. */
export type Network = { weights: number[][]; biases: number[] }[];

function forward(network: Network, x: number[]): number[] {
  return network.reduce((inputs, { weights, biases }, layer) => {
    const sums = biases.slice();
    for (let i = 0; i < inputs.length; i++) {
      const row = weights[i];
      for (let j = 0; j < sums.length; j++) sums[j] += inputs[i] * row[j];
    }
    return layer < network.length - 1 ? sums.map((sum) => Math.max(0, sum)) : sums;
  }, x.map(centred));
}

/** Networks learn best from inputs about zero. */
export function centred(feature: number): number {
  return 2 * feature - 1;
}

/** One target of several networks. Its variance is their disagreement plus `noise`, the variance that they all miss. */
export class Ensemble implements Regressor {
  constructor(
    private readonly networks: Network[],
    private readonly target: number,
    private readonly noise = 0,
  ) {}

  mean(x: number[]): number {
    return this.belief(x).mean;
  }

  belief(x: number[]): Belief {
    const answers = this.networks.map((network) => forward(network, x)[this.target]);
    return { mean: mean(answers), sd: Math.sqrt(sampleVariance(answers) + this.noise) };
  }
}
