import { badInput } from '@spandrel/base';
import type { Values } from '@spandrel/study';
import type { Estimate } from '../Estimate';
import { Ensemble } from '../models/Ensemble';
import { chanceOfFailure } from '../models/failures';
import { GaussianProcess } from '../models/GaussianProcess';
import type { Regressor } from '../models/Regressor';
import { covers, encode, restore } from '../models/scales';
import { predictionBand } from './heldOut';
import type { Learnt, OutputModel, SurrogateSummary } from './Learnt';

export interface Prediction {
  /** Means over the records, with their 90 % bands, for a variant that ends `ok`. */
  outputs: Record<string, Estimate>;
  /** The chance that it does not. */
  failureProbability: number;
  /** The inputs that are outside the range of the data. The bands then mean little. */
  outside: string[];
}

export class Surrogate {
  readonly summary: SurrogateSummary;
  private readonly models: (OutputModel & { regressor: Regressor })[];
  private readonly classifier?: Regressor;

  /** @param strict A name that is no input is refused. A study's own rows also hold labels, which are passed over. */
  constructor(
    { summary, weights: { outputs, networks, classifier } }: Learnt,
    private readonly strict = false,
  ) {
    this.summary = summary;
    this.classifier = classifier && new GaussianProcess(classifier);
    this.models = outputs.map((output) => ({
      ...output,
      regressor:
        'process' in output.model
          ? new GaussianProcess(output.model.process)
          : new Ensemble(networks, output.model.target, output.model.noise),
    }));
  }

  predict(values: Values): Prediction {
    const { inputs } = this.summary;
    const names = inputs.map(({ name }) => name);
    const unknown = Object.keys(values).find((name) => !names.includes(name));
    if (this.strict && unknown !== undefined)
      throw badInput(
        `The study does not vary ${unknown}, so its effect is unknown. It varies ${names.join(', ')}.`,
      );
    const lacking = inputs.find(({ name, levels }) => !levels && !Number.isFinite(values[name]));
    if (lacking) throw badInput(`Give a number for ${lacking.name}.`);
    const x = encode(inputs, values);
    return {
      outputs: Object.fromEntries(
        this.models.map(({ name, scale, regressor, bandWidth }) => [
          name,
          predictionBand(scale, regressor.belief(x), bandWidth),
        ]),
      ),
      failureProbability: chanceOfFailure(this.classifier, x),
      outside: inputs
        .filter(({ name }, i) => this.models.some(({ ranges }) => !covers(ranges[i], values[name])))
        .map(({ name }) => name),
    };
  }

  /** Only the values, in the order of the summary's outputs. It is much quicker than `predict`. */
  estimate(values: Values): number[] {
    const x = encode(this.summary.inputs, values);
    return this.models.map(({ scale, regressor }) => restore(scale, regressor.mean(x)));
  }
}
