import { inputValues, unitSamples, variantDesign, type Definition, type Values } from '@spandrel/study';
import { mean, variance } from 'simple-statistics';
import { NORMAL_WIDTH } from '../learn/heldOut';
import type { Learnt } from '../learn/Learnt';
import { Surrogate } from '../learn/Surrogate';
import { Space } from '../Space';
import { sobolIndices, type Indices } from './sobolIndices';

const PROBES = 256;

export interface OutputIndices {
  indices: (Indices & { input: string })[];
  /** The surrogate's own error variance over the whole of the ranges, as a share of the output's variance. */
  doubt: number;
}

/** For each of a surrogate's outputs, with every input following its distribution, or uniform over its range or list. */
export function surrogateIndices({
  learnt,
  definition,
  samples,
  seed,
}: {
  learnt: Learnt;
  definition: Definition;
  samples: number;
  seed: number;
}): OutputIndices[] {
  const surrogate = new Surrogate(learnt);
  const { inputs } = learnt.summary;
  const space = new Space(definition);
  const dimensions = space.dimensions.length;
  function valuesAt(point: number[]): Values {
    const values = space.at(point);
    // An empty cell of a table, or an expression, has to be worked out as it was for the study's own variants.
    const plain = inputs.every(({ name, type }) =>
      type === 'number' || type === 'integer' ? typeof values[name] === 'number' : name in values,
    );
    return plain ? values : inputValues(inputs, variantDesign(definition, values).values);
  }
  const indices = sobolIndices((point) => surrogate.estimate(valuesAt(point)), { dimensions, samples, seed });
  const probes = [...unitSamples.sobol({ count: PROBES, dimensions, seed })].map(
    (point) => surrogate.predict(valuesAt(point)).outputs,
  );
  return learnt.summary.outputs.map(({ name }, o) => {
    const bands = probes.map((outputs) => outputs[name]);
    const error = mean(bands.map(({ low, high }) => ((high - low) / (2 * NORMAL_WIDTH)) ** 2));
    return {
      indices: indices[o].map((each, d) => ({ input: space.dimensions[d].name, ...each })),
      doubt: Math.min(1, error / variance(bands.map(({ value }) => value))),
    };
  });
}
