// A network that corrects estimates. For each target it answers with a value and the logarithm of that value's scatter,
// and its last answer is the log-odds of collapse.
import type { StoredNetwork, TensorFlow } from '@spandrel/learning';
import { mean, standardDeviation } from 'simple-statistics';
import { descend, type Training } from './descend';

export interface Example {
  inputs: ArrayLike<number>;
  /** Logarithms of the outputs over their estimates. NaN where a run gave none. */
  targets: number[];
  collapsed: boolean;
}

/** The scatter of a logarithm for which the network answers zero. */
const TYPICAL_SCATTER = 0.1;
/** The errors follow Student's t with so many degrees of freedom, so that a wild run does not drag the fit. */
const FREEDOM = 5;
const COLLAPSE_WEIGHT = 2;

/**
 * The loss is the negative log-likelihood, with each value's slope multiplied by its scatter, so that hard cases are not
 * given up (after Seitzer, Tavakoli, Antic and Martius 2022, recalled).
 * @param weights By target.
 */
export function fitNetwork(
  tensorFlow: TensorFlow,
  examples: Example[],
  training: Training,
  weights: number[],
): StoredNetwork {
  const known = examples[0].targets.map((_, t) =>
    examples.map(({ targets }) => targets[t]).filter(Number.isFinite),
  );
  const [centres, gains] = [
    known.map((values) => mean(values)),
    known.map((values) => standardDeviation(values)),
  ];
  const count = gains.length;
  function slopes({ targets, collapsed }: Example, answers: Float32Array, slopes: Float32Array): void {
    for (let t = 0; t < count; t++) {
      if (Number.isNaN(targets[t])) continue;
      const scatter = TYPICAL_SCATTER * Math.exp(answers[count + t]);
      const error = (centres[t] + gains[t] * answers[t] - targets[t]) / scatter;
      const belief = (FREEDOM + 1) / (FREEDOM + error * error);
      slopes[t] = weights[t] * belief * error;
      slopes[count + t] = 0.15 * (1 - belief * error * error);
    }
    slopes[2 * count] = COLLAPSE_WEIGHT * (1 / (1 + Math.exp(-answers[2 * count])) - Number(collapsed));
  }
  const scales = [...gains, ...gains.map(() => 1), 1];
  const offsets = [...centres, ...gains.map(() => Math.log(TYPICAL_SCATTER)), 0];
  return descend(tensorFlow, { examples, inputs: ({ inputs }) => inputs, scales, offsets, slopes }, training);
}
