/** What a model expects of a target, and how unsure it is. */
export interface Belief {
  mean: number;
  sd: number;
}

/** Works on encoded inputs, each about 0 to 1, and on a standardised target. */
export interface Regressor {
  /** Quicker than `belief`. */
  mean(x: number[]): number;
  belief(x: number[]): Belief;
}

export interface Examples {
  x: number[][];
  y: number[];
}

/** A logistic variable of unit variance has the scale 1 / this. */
const LOGISTIC = Math.PI / Math.sqrt(3);

/** The chance that a target is below a bound. The tails are logistic, since real responses surprise more often than normal ones. */
export function chanceBelow({ mean, sd }: Belief, bound: number): number {
  return 1 / (1 + Math.exp((LOGISTIC * (mean - bound)) / sd));
}
