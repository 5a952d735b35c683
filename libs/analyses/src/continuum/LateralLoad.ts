// Lateral load on a cantilever. Here and throughout the theory, x runs from 0 at the roof to 1 at the base.

/** The base shear (kN) of each shape of load. */
export interface LateralLoad {
  triangular: number;
  uniform: number;
  top: number;
}

/** Coefficients, from the constant up. */
export type Polynomial = readonly number[];

export function valueAt(polynomial: Polynomial, x: number): number {
  return polynomial.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

export function derivative(polynomial: Polynomial): Polynomial {
  return polynomial.slice(1).map((coefficient, n) => (n + 1) * coefficient);
}

/** The integral from x down to the base. */
export function integralToBase(polynomial: Polynomial): Polynomial {
  const fromRoof = polynomial.map((coefficient, n) => coefficient / (n + 1));
  return [valueAt(fromRoof, 1), ...fromRoof.map((coefficient) => -coefficient)];
}

/** m(x): the overturning moment over the building's height (kN). */
export function momentOf({ triangular, uniform, top }: LateralLoad): Polynomial {
  return [0, top, triangular + uniform / 2, -triangular / 3];
}

export function baseShearOf({ triangular, uniform, top }: LateralLoad): number {
  return triangular + uniform + top;
}

export function scaled({ triangular, uniform, top }: LateralLoad, factor: number): LateralLoad {
  return { triangular: factor * triangular, uniform: factor * uniform, top: factor * top };
}
