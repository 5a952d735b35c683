import { badInput } from '@spandrel/base';
import type { Definition } from '../schema/studySchema';
import { MOST_VARIANTS, type Variation } from '../schema/variation';
import type { Values } from '../Study';
import { unitSamples } from './unitSamples';
import { variableField } from './variableField';

/** One varied field. With `levels` it takes a whole position below that; without, any position in [0, 1). */
interface Axis {
  name: string;
  levels?: number;
  at(position: number): Values[string];
}

/** The digits that the larger end of a range supports, so that -1 + 7 × 0.1 is -0.3 and not -0.29999999999999993. */
function tidy(value: number, size: number): number {
  return Number(value.toFixed(Math.min(100, Math.max(0, 12 - Math.ceil(Math.log10(size)))))) + 0;
}

function axisOf(name: string, variation: Variation): Axis {
  const { type } = variableField(name);
  if (Array.isArray(variation)) return { name, levels: variation.length, at: (i) => variation[i] };
  const { from, to, step = type === 'integer' ? 1 : undefined } = variation;
  const size = Math.max(Math.abs(from), Math.abs(to));
  if (step === undefined) return { name, at: (share) => tidy(from + share * (to - from), size) };
  return { name, levels: Math.floor((to - from) / step + 1e-9) + 1, at: (i) => tidy(from + i * step, size) };
}

/** Every combination; the last field changes fastest. */
function grid(axes: Axis[]): Iterable<Values> {
  const sizes = axes.map(({ name, levels }) => {
    if (levels === undefined)
      throw badInput('a range on a grid needs a step; give one, or sample by sobol, lhs or random', [
        'vary',
        name,
      ]);
    return levels;
  });
  const product = (factors: number[]): number => factors.reduce((a, b) => a * b, 1);
  const total = product(sizes);
  if (total > MOST_VARIANTS)
    throw badInput(`the grid has ${total} variants; the most is ${MOST_VARIANTS}`, ['vary']);
  const strides = sizes.map((_, d) => product(sizes.slice(d + 1)));
  return {
    *[Symbol.iterator]() {
      for (let i = 0; i < total; i++)
        yield Object.fromEntries(
          axes.map(({ name, at }, d) => [name, at(Math.floor(i / strides[d]) % sizes[d])]),
        );
    },
  };
}

export function sampleVariants({ vary, sampling }: Pick<Definition, 'vary' | 'sampling'>): Iterable<Values> {
  const axes = Object.entries(vary).map(([name, variation]) => axisOf(name, variation));
  if (sampling === 'grid' || sampling.method === 'grid') return grid(axes);
  if (axes.length === 0)
    throw badInput('there is nothing to sample; name some fields under `vary`', ['sampling']);
  return {
    *[Symbol.iterator]() {
      for (const point of unitSamples[sampling.method]({ ...sampling, dimensions: axes.length })) {
        yield Object.fromEntries(
          axes.map(({ name, levels, at }, d) => [
            name,
            at(levels ? Math.floor(point[d] * levels) : point[d]),
          ]),
        );
      }
    },
  };
}
