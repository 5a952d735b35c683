// The classifier of where runs fail: a Gaussian process on labels of ±1 (least-squares classification).
import { fitProcess, type ProcessData } from './GaussianProcess';
import { chanceBelow, type Regressor } from './Regressor';

/** There is none to fit unless some run failed. */
export function fitFailures(cases: { x: number[]; failed: boolean }[]): ProcessData | undefined {
  if (!cases.some(({ failed }) => failed)) return undefined;
  // The two kinds take turns, so that the rarer is among the examples that a process keeps.
  const turns = [0, 0];
  const ordered = cases
    .map((each) => ({ ...each, turn: turns[Number(each.failed)]++ }))
    .sort((a, b) => a.turn - b.turn);
  return fitProcess({ x: ordered.map(({ x }) => x), y: ordered.map(({ failed }) => (failed ? 1 : -1)) });
}

export function chanceOfFailure(classifier: Regressor | undefined, x: number[]): number {
  return classifier ? 1 - chanceBelow(classifier.belief(x), 0) : 0;
}
