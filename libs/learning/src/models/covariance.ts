// The Gaussian process's prior: a linear trend, a Matérn 5/2 field with a length for each input, and noise.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import type { Examples } from './Regressor';

export interface Kernel {
  /** The variances of the Matérn field and of the noise. */
  signal: number;
  noise: number;
  /** One over the squared length, for each input. */
  rates: number[];
}

/** The prior variance of the trend's level and of each slope. */
const TREND = 4;
const STEPS = 40;

function reach({ rates }: Kernel, a: number[], b: number[]): number {
  let squares = 0;
  for (let d = 0; d < rates.length; d++) squares += rates[d] * (a[d] - b[d]) * (a[d] - b[d]);
  return Math.sqrt(5 * squares);
}

/** Without the noise. */
export function covariance(kernel: Kernel, a: number[], b: number[]): number {
  let trend = 1;
  for (let d = 0; d < a.length; d++) trend += (a[d] - 0.5) * (b[d] - 0.5);
  const r = reach(kernel, a, b);
  return TREND * trend + kernel.signal * (1 + r + (r * r) / 3) * Math.exp(-r);
}

export function factorise(kernel: Kernel, x: number[][]): CholeskyDecomposition {
  const matrix = new Matrix(x.length, x.length);
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = covariance(kernel, x[i], x[j]) + (i === j ? kernel.noise : 0);
      matrix.set(i, j, entry).set(j, i, entry);
    }
  }
  return new CholeskyDecomposition(matrix);
}

/** The gradient of the log marginal likelihood in the logarithms of signal, noise and rates: ½ tr((ααᵀ − K⁻¹) ∂K). */
export function likelihoodGradient(kernel: Kernel, { x, y }: Examples): number[] {
  const inverse = factorise(kernel, x).solve(Matrix.eye(x.length));
  const alpha = inverse.mmul(Matrix.columnVector(y)).to1DArray();
  const { signal, noise, rates } = kernel;
  const gradient = new Array<number>(2 + rates.length).fill(0);
  for (let i = 0; i < x.length; i++) {
    const own = (alpha[i] * alpha[i] - inverse.get(i, i)) / 2;
    gradient[0] += own * signal;
    gradient[1] += own * noise;
    for (let j = 0; j < i; j++) {
      const r = reach(kernel, x[i], x[j]);
      const weight = (alpha[i] * alpha[j] - inverse.get(i, j)) * signal * Math.exp(-r);
      gradient[0] += weight * (1 + r + (r * r) / 3);
      for (let d = 0; d < rates.length; d++)
        gradient[2 + d] -= (5 / 6) * weight * (1 + r) * rates[d] * (x[i][d] - x[j][d]) ** 2;
    }
  }
  return gradient;
}

/** The most probable kernel under wide log-normal priors, climbed to by resilient propagation. */
export function fitKernel(examples: Examples): Kernel {
  // The bounds keep the matrix positive definite in double precision.
  const priors = [
    { centre: 0, sd: 2, least: -9, most: 7 },
    { centre: -6, sd: 4, least: -16, most: 1 },
    ...examples.x[0].map(() => ({ centre: 0, sd: 2.5, least: -10, most: 7 })),
  ];
  const logs = priors.map(({ centre }) => centre);
  const steps = priors.map(() => 0.5);
  const signs = priors.map(() => 0);
  const kernel = (): Kernel => {
    const [signal, noise, ...rates] = logs.map(Math.exp);
    return { signal, noise, rates };
  };
  for (let step = 0; step < STEPS && Math.max(...steps) > 0.05; step++) {
    const gradient = likelihoodGradient(kernel(), examples);
    priors.forEach(({ centre, sd, least, most }, p) => {
      const sign = Math.sign(gradient[p] - (logs[p] - centre) / sd ** 2);
      const turned = sign * signs[p] < 0;
      steps[p] = turned ? steps[p] / 2 : Math.min(1, steps[p] * (signs[p] ? 1.2 : 1));
      signs[p] = turned ? 0 : sign;
      logs[p] = Math.min(most, Math.max(least, logs[p] + signs[p] * steps[p]));
      if (logs[p] === least || logs[p] === most) steps[p] /= 2;
    });
  }
  return kernel();
}
