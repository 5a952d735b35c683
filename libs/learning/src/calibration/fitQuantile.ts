// Nonlinear quantile regression. Each Gauss-Newton step is on parabolas that bound the loss from above.
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { mean } from 'simple-statistics';

/** The data less the model, for some coefficients. */
export type Residuals = (coefficients: number[]) => number[];

const MOST_STEPS = 300;

/** How the model changes with each coefficient, in columns of unit length, and their true lengths. */
function partialDerivatives(residuals: Residuals, at: number[]): { slopes: Matrix; lengths: number[] } {
  const here = residuals(at);
  const columns = at.map((value, c) => {
    const step = 1e-7 * (Math.abs(value) || 1);
    return residuals(at.with(c, value + step)).map((moved, i) =>
      Number.isFinite(moved) ? (here[i] - moved) / step : 0,
    );
  });
  const lengths = columns.map((column) => Math.sqrt(column.reduce((sum, each) => sum + each * each, 0)) || 1);
  return { slopes: new Matrix(columns).transpose().divRowVector(lengths), lengths };
}

/** Whether the data can tell every coefficient from the others. */
export function identifiable(residuals: Residuals, at: number[]): boolean {
  const { diagonal } = new SingularValueDecomposition(partialDerivatives(residuals, at).slopes);
  return Math.min(...diagonal) > 1e-6;
}

interface Loss {
  of(residual: number): number;
  /** The parabola that touches the loss from above at a residual: its curvature, and the residual at its foot. */
  parabola(residual: number): { weight: number; foot: number };
}

function descend(residuals: Residuals, start: number[], loss: Loss): number[] {
  const total = (coefficients: number[]): number =>
    residuals(coefficients).reduce((sum, residual) => sum + loss.of(residual), 0);
  let [at, least] = [start, total(start)];
  for (let step = 0; step < MOST_STEPS; step++) {
    const { slopes, lengths } = partialDerivatives(residuals, at);
    const here = residuals(at);
    const parabolas = here.map(loss.parabola);
    const roots = parabolas.map(({ weight }) => Math.sqrt(weight));
    const move = new SingularValueDecomposition(slopes.mulColumnVector(roots))
      .solve(Matrix.columnVector(parabolas.map(({ foot }, i) => roots[i] * (here[i] - foot))))
      .to1DArray();
    const [from, before] = [at, least];
    const improves = (share: number): boolean => {
      const next = from.map((value, c) => value + (share * move[c]) / lengths[c]);
      const sum = total(next);
      if (!(sum < least)) return false;
      [at, least] = [next, sum];
      return true;
    };
    if (improves(1)) for (let share = 2; improves(share);) share *= 2;
    else for (let share = 0.5; share > 1e-12 && !improves(share);) share /= 2;
    if (before - least <= 1e-11 * before) break;
  }
  return at;
}

export function fitLeastSquares(residuals: Residuals, start: number[]): number[] {
  return descend(residuals, start, { of: (r) => r * r, parabola: () => ({ weight: 1, foot: 0 }) });
}

/** The coefficients that leave a share `probability` of the residuals negative, at the least pinball loss. */
export function fitQuantile(residuals: Residuals, start: number[], probability: number): number[] {
  const size = mean(residuals(start).map(Math.abs));
  if (size === 0) return start;
  // The loss's corner is rounded, and sharpened in stages.
  return [1e-1, 1e-3, 1e-5, 1e-7].reduce((at, share) => {
    const rounded = (r: number): number => Math.hypot(r, share * size);
    return descend(residuals, at, {
      of: (r) => rounded(r) + (2 * probability - 1) * r,
      parabola: (r) => ({ weight: 1 / rounded(r), foot: (1 - 2 * probability) * rounded(r) }),
    });
  }, start);
}
