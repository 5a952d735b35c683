import { JOE_KUO_NUMBERS } from './joeKuoNumbers';

const BITS = 32;

/** The direction numbers of one dimension, by the recurrence of its polynomial, as 32-bit binary fractions. */
function directionNumbers([coefficients, ...initial]: number[]): number[] {
  const degree = initial.length;
  const directions = initial.map((m, i) => m << (BITS - 1 - i));
  for (let i = degree; i < BITS; i++) {
    directions[i] = directions[i - degree] ^ (directions[i - degree] >>> degree);
    for (let k = 1; k < degree; k++)
      if ((coefficients >> (degree - 1 - k)) & 1) directions[i] ^= directions[i - k];
  }
  return directions;
}

/** Sobol's sequence in Gray-code order, begun at `start` in place of the origin: a digital shift. */
export function* sobolPoints(start: number[], count: number): Generator<number[]> {
  const words = JOE_KUO_NUMBERS.trim().split(/\s+/);
  const directions = start.map((_, d) =>
    directionNumbers(d === 0 ? [0, ...Array<number>(BITS).fill(1)] : words[d - 1].split(',').map(Number)),
  );
  const point = Uint32Array.from(start, (x) => x * 2 ** BITS);
  for (let i = 1; i <= count; i++) {
    yield Array.from(point, (x) => x / 2 ** BITS);
    const lowestBit = BITS - 1 - Math.clz32(i & -i);
    directions.forEach((numbers, d) => (point[d] ^= numbers[lowestBit]));
  }
}
