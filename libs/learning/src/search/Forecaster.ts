import type { Values } from '@spandrel/study';
import { chanceOfFailure, fitFailures } from '../models/failures';
import { fitProcess, GaussianProcess } from '../models/GaussianProcess';
import { chanceBelow } from '../models/Regressor';
import { encode, fitScale, inputRanges, restore, standardise, type TargetScale } from '../models/scales';
import { isComplete, type Candidate, type Goal } from './Goal';

/** What is expected of one figure of a design that has not been tried. */
export interface Forecast {
  /** So many standard deviations above the median. */
  at(deviations: number): number;
  chanceWithin(bounds: { min?: number; max?: number }): number;
}

function certain(value: number): Forecast {
  return {
    at: () => value,
    chanceWithin: ({ min = -Infinity, max = Infinity }) => Number(value >= min && value <= max),
  };
}

/** Surrogates of the figures that the screen does not give, and the classifier of designs that fail. */
export class Forecaster {
  /** The factor on every standard deviation. */
  doubt = 1;
  private readonly encoded: (values: Values) => number[];
  private readonly models: ({ scale: TargetScale; process: GaussianProcess } | undefined)[];
  private classifier?: GaussianProcess;

  constructor({ limits, objectives }: Goal, pool: Candidate[], trials: Candidate[]) {
    const designs = [...pool, ...trials].map(({ values }) => values);
    const ranges = inputRanges([...new Set(designs.flatMap(Object.keys))], designs);
    this.encoded = (values) => encode(ranges, values);
    this.models = [...limits, ...objectives].map((_, f) => {
      const known = trials.filter(({ figures }) => figures[f] !== undefined);
      if (
        known.length === 0 ||
        pool.every(({ status, figures }) => status !== 'ok' || figures[f] !== undefined)
      )
        return undefined;
      const figures = known.map((trial) => trial.figures[f] as number);
      const fitted = fitScale(figures);
      // A few equal values do not show that a figure is constant.
      const scale = { ...fitted, spread: fitted.spread || Math.abs(fitted.centre) / known.length || 1 };
      const x = known.map(({ values }) => this.encoded(values));
      const y = figures.map((figure) => standardise(scale, figure));
      return { scale, process: new GaussianProcess(fitProcess({ x, y })) };
    });
    const failures = fitFailures(
      trials.map((trial) => ({ x: this.encoded(trial.values), failed: !isComplete(trial) })),
    );
    this.classifier = failures && new GaussianProcess(failures);
  }

  /** Undefined for a figure that neither the screen nor any trial has given. */
  forecasts({ values, figures }: Candidate): (Forecast | undefined)[] {
    const x = this.encoded(values);
    return this.models.map((model, f): Forecast | undefined => {
      if (figures[f] !== undefined) return certain(figures[f]);
      if (!model) return undefined;
      const { scale, process } = model;
      const { mean, sd } = process.belief(x);
      const belief = { mean, sd: this.doubt * sd };
      const below = (bound: number): number => chanceBelow(belief, standardise(scale, bound));
      return {
        at: (deviations) => restore(scale, belief.mean + deviations * belief.sd),
        chanceWithin: ({ min = -Infinity, max = Infinity }) => below(max) - below(min),
      };
    });
  }

  chanceOfSuccess({ values }: Candidate): number {
    return 1 - chanceOfFailure(this.classifier, this.encoded(values));
  }

  /** A design as it is expected to turn out. */
  expected(candidate: Candidate): Candidate {
    const x = this.encoded(candidate.values);
    const figures = this.models.map(
      (model, f) => candidate.figures[f] ?? (model && restore(model.scale, model.process.mean(x))),
    );
    const fails = this.classifier && this.classifier.mean(x) > 0;
    return { ...candidate, status: fails ? 'pending' : candidate.status, figures };
  }

  /** Takes a design that is about to be tried as having turned out so. */
  assume({ values }: Candidate): void {
    const x = this.encoded(values);
    for (const model of this.models) if (model) model.process = model.process.expecting(x);
    this.classifier = this.classifier?.expecting(x);
  }
}
