// The two kinds of model, each fitted to one output and cross-validated on the same folds.
import { mean } from 'simple-statistics';
import { Ensemble, type Network } from '../models/Ensemble';
import { fitProcess, GaussianProcess, MOST_EXAMPLES } from '../models/GaussianProcess';
import type { Examples, Regressor } from '../models/Regressor';
import { FOLDS, meanSquareError, type HeldOut } from './heldOut';
import type { ModelData, ModelKind } from './Learnt';

export const NETWORKS_A_FOLD = 2;

export interface Point {
  x: number[];
  truth: number;
  fold: number;
}

export interface Contender {
  kind: ModelKind;
  model: ModelData;
  /** In the order of the points. */
  cases: HeldOut[];
}

function trainingExamples(points: Point[]): Examples {
  return { x: points.map(({ x }) => x), y: points.map(({ truth }) => truth) };
}

function crossValidate(points: Point[], blindTo: (fold: number) => Regressor): HeldOut[] {
  const models = Array.from({ length: FOLDS }, (_, fold) => blindTo(fold));
  return points.map(({ x, truth, fold }) => ({ ...models[fold].belief(x), truth, fold }));
}

export function processContender(points: Point[]): Contender {
  const process = fitProcess(trainingExamples(points));
  // Among many points, the few that chose the kernel's handful of numbers cannot flatter the scores.
  const kernel = points.length > MOST_EXAMPLES ? process.kernel : undefined;
  const cases = crossValidate(
    points,
    (own) =>
      new GaussianProcess(fitProcess(trainingExamples(points.filter(({ fold }) => fold !== own)), kernel)),
  );
  return { kind: 'gaussian-process', model: { process }, cases };
}

/** Network n has not seen fold n mod FOLDS. All of them together are the model. */
export function networksContender(points: Point[], networks: Network[], target: number): Contender {
  const cases = crossValidate(
    points,
    (own) =>
      new Ensemble(
        networks.filter((_, n) => n % FOLDS === own),
        target,
      ),
  );
  const error = meanSquareError(cases);
  const noise = Math.max(error / 2, error - mean(cases.map(({ sd }) => sd * sd)));
  return {
    kind: 'networks',
    model: { target, noise },
    cases: cases.map((each) => ({ ...each, sd: Math.sqrt(each.sd ** 2 + noise) })),
  };
}
