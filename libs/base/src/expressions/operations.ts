// All that an expression can do.
type Arithmetic = (...operands: number[]) => number;

/** Rounding must not decide a comparison: 0.1 + 0.2 <= 0.3 holds. */
function equal(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < 1e-12 * Math.min(Math.abs(a), Math.abs(b));
}

export const comparisons = new Map<string, (a: number, b: number) => boolean>([
  ['==', equal],
  ['=', equal],
  ['!=', (a, b) => !equal(a, b)],
  ['<', (a, b) => a < b && !equal(a, b)],
  ['>', (a, b) => a > b && !equal(a, b)],
  ['<=', (a, b) => a < b || equal(a, b)],
  ['>=', (a, b) => a > b || equal(a, b)],
]);

export const operators = new Map<string, Arithmetic>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['^', Math.pow],
  ['**', Math.pow],
]);

/** Each with the number of its arguments, where that is fixed. Angles are in radians. */
export const functions = new Map<string, [Arithmetic, number?]>([
  ...(
    [
      'abs',
      'sign',
      'sqrt',
      'cbrt',
      'exp',
      'log',
      'log10',
      'sin',
      'cos',
      'tan',
      'asin',
      'acos',
      'atan',
    ] as const
  ).map((name): [string, [Arithmetic, number]] => [name, [Math[name], 1]]),
  ['sinh', [Math.sinh, 1]],
  ['cosh', [Math.cosh, 1]],
  ['tanh', [Math.tanh, 1]],
  ['ln', [Math.log, 1]],
  ['round', [Math.round, 1]],
  ['floor', [(x) => (equal(x, Math.round(x)) ? Math.round(x) : Math.floor(x)), 1]],
  ['ceil', [(x) => (equal(x, Math.round(x)) ? Math.round(x) : Math.ceil(x)), 1]],
  ['pow', [Math.pow, 2]],
  ['atan2', [Math.atan2, 2]],
  ['clamp', [(x, least, most) => Math.min(Math.max(x, least), most), 3]],
  ['min', [Math.min]],
  ['max', [Math.max]],
  ['hypot', [Math.hypot]],
]);
