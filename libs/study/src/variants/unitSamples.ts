// Points in the unit cube, seeded.
import { seededRandom } from '@spandrel/base';
import lobos from 'lobos';

interface Request {
  count: number;
  dimensions: number;
  seed: number;
}

function* random({ count, dimensions, seed }: Request): Generator<number[]> {
  const next = seededRandom(seed);
  for (let i = 0; i < count; i++) yield Array.from({ length: dimensions }, next);
}

/** Joe and Kuo's Sobol sequence under a random digital shift. A larger count keeps the points of a smaller one. */
function* sobol({ count, dimensions, seed }: Request): Generator<number[]> {
  const next = seededRandom(seed);
  const shifts = Array.from({ length: dimensions }, () => next() * 2 ** 32);
  const sequence = new lobos.Sobol(dimensions, { params: 'new-joe-kuo-6.1000', resolution: 32 });
  for (let i = 0; i < count; i++)
    yield sequence.take(1)[0].map((x, d) => (((x * 2 ** 32) ^ shifts[d]) >>> 0) / 2 ** 32);
}

/** A Latin hypercube: along every dimension, one point in each of `count` equal slices. */
function* lhs({ count, dimensions, seed }: Request): Generator<number[]> {
  const next = seededRandom(seed);
  const unused = Array.from({ length: dimensions }, () => new Uint32Array(count).map((_, i) => i));
  for (let left = count; left > 0; left--) {
    yield unused.map((slices) => {
      const pick = Math.floor(next() * left);
      const slice = slices[pick];
      slices[pick] = slices[left - 1];
      return (slice + next()) / count;
    });
  }
}

export const unitSamples = { random, sobol, lhs };
