import { Matrix } from 'ml-matrix';
import { covariance, factorise, fitKernel, type Kernel } from './covariance';
import type { Belief, Examples, Regressor } from './Regressor';

/** The cost grows with the cube of the examples, so only the first are used: fewer for the kernel than for predicting. */
const KERNEL_EXAMPLES = 100;
export const MOST_EXAMPLES = 400;

export interface ProcessData extends Examples {
  kernel: Kernel;
}

function first({ x, y }: Examples, count: number): Examples {
  return { x: x.slice(0, count), y: y.slice(0, count) };
}

export function fitProcess(
  examples: Examples,
  kernel = fitKernel(first(examples, KERNEL_EXAMPLES)),
): ProcessData {
  return { ...first(examples, MOST_EXAMPLES), kernel };
}

export class GaussianProcess implements Regressor {
  private readonly lower: number[][];
  private readonly weights: number[];

  constructor(private readonly data: ProcessData) {
    const factors = factorise(data.kernel, data.x);
    this.lower = factors.lowerTriangularMatrix.to2DArray();
    this.weights = factors.solve(Matrix.columnVector(data.y)).to1DArray();
  }

  mean(at: number[]): number {
    const { kernel, x } = this.data;
    let mean = 0;
    for (let i = 0; i < x.length; i++) mean += this.weights[i] * covariance(kernel, at, x[i]);
    return mean;
  }

  /** Of a new run, so with the noise. */
  belief(at: number[]): Belief {
    const { kernel, x } = this.data;
    const solved = new Float64Array(x.length);
    let mean = 0;
    let variance = covariance(kernel, at, at);
    for (let i = 0; i < x.length; i++) {
      const row = this.lower[i];
      let rest = covariance(kernel, at, x[i]);
      mean += this.weights[i] * rest;
      for (let j = 0; j < i; j++) rest -= row[j] * solved[j];
      solved[i] = rest / row[i];
      variance -= solved[i] * solved[i];
    }
    return { mean, sd: Math.sqrt(Math.max(0, variance) + kernel.noise) };
  }

  /** The process as it will be if a run that is under way turns out as expected. */
  expecting(at: number[]): GaussianProcess {
    const { kernel, x, y } = this.data;
    return new GaussianProcess({ kernel, x: [...x, at], y: [...y, this.mean(at)] });
  }
}
