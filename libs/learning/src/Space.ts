// The designs that a study's ranges and lists allow, as points of a unit cube.
import { bisect } from '@spandrel/mechanics';
import { buildAxis, type Definition, type Values } from '@spandrel/study';

/** Whether a design has the value that the study file writes for a name, which may be an expression. */
type Has = (name: string, written: Values[string]) => boolean;

interface Dimension {
  name: string;
  /** The share is from 0 to 1, both included. */
  at(share: number): Values;
  /** Undefined if the values are not among those allowed. */
  shareOf(values: Values, has: Has): number | undefined;
}

function discrete(
  name: string,
  levels: number,
  level: (index: number) => Values,
  indexOf: (values: Values, has: Has) => number,
): Dimension {
  return {
    name,
    at: (share) => level(Math.min(levels - 1, Math.floor(share * levels))),
    shareOf(values, has) {
      const index = indexOf(values, has);
      return index >= 0 && index < levels ? (index + 0.5) / levels : undefined;
    },
  };
}

/** Values are rounded to the decimal below a thousandth of the range, so that a drawing can state them. */
function continuous(name: string, from: number, to: number): Dimension {
  const decimals = Math.min(100, Math.max(0, Math.ceil(3 - 1e-9 - Math.log10(to - from))));
  const rounded = (share: number): number => Number((from + share * (to - from)).toFixed(decimals)) + 0;
  return {
    name,
    at: (share) => ({
      [name]: share <= 0 ? from : share >= 1 ? to : Math.min(to, Math.max(from, rounded(share))),
    }),
    shareOf: ({ [name]: value }) =>
      typeof value === 'number' && value >= from && value <= to
        ? (value - from) / (to - from || 1)
        : undefined,
  };
}

/** The share is the probability of a lower value, so even shares are a sample of the distribution. */
function distributed(name: string, quantile: (share: number) => number): Dimension {
  return {
    name,
    at: (share) => ({ [name]: quantile(share) }),
    shareOf: ({ [name]: value }) =>
      typeof value === 'number' && value >= quantile(0) && value <= quantile(1)
        ? bisect((share) => quantile(share) < value, [0, 1], 40)[1]
        : undefined,
  };
}

function buildDimension(
  registry: Definition['registry'],
  name: string,
  variation: Definition['vary'][string],
): Dimension {
  const { levels, random, at } = buildAxis(registry, name, variation);
  const [from, to] = [at(0), at(levels ? levels - 1 : 1)] as number[];
  if (levels === undefined)
    return random ? distributed(name, (share) => at(share) as number) : continuous(name, from, to);
  const indexOf = ({ [name]: value }: Values, has: Has): number => {
    if (Array.isArray(variation)) return variation.findIndex((written) => has(name, written));
    if (random) return Array.from({ length: levels }, (_, index) => at(index)).indexOf(value);
    const index = Math.round((((value as number) - from) / (to - from || 1)) * (levels - 1));
    return at(index) === value ? index : -1;
  };
  return discrete(name, levels, (index) => ({ [name]: at(index) }), indexOf);
}

export class Space {
  readonly dimensions: Dimension[];

  /** The rows of a table of variants are one dimension. */
  constructor({ registry, vary, variants: rows }: Pick<Definition, 'registry' | 'vary' | 'variants'>) {
    this.dimensions = Object.entries(vary).map(([name, variation]) =>
      buildDimension(registry, name, variation),
    );
    if (!rows?.length) return;
    // A row with empty cells fits every design that a fuller one like it does, so the fuller is tried first.
    const cells = rows.map((row) => Object.entries(row));
    const fullestFirst = [...rows.keys()].sort((a, b) => cells[b].length - cells[a].length);
    const indexOf = (_: Values, has: Has): number =>
      fullestFirst.find((row) => cells[row].every(([name, written]) => has(name, written))) ?? -1;
    this.dimensions.unshift(discrete('variants', rows.length, (index) => rows[index], indexOf));
  }

  at(point: number[]): Values {
    return Object.assign({}, ...this.dimensions.map(({ at }, d) => at(point[d])));
  }

  pointOf(values: Values, has: Has = (name, written) => values[name] === written): number[] | undefined {
    const point = this.dimensions.map(({ shareOf }) => shareOf(values, has));
    return point.every((share) => share !== undefined) ? point : undefined;
  }
}

/** The same for equal designs, whatever the order of their keys. */
export function designKey(values: Values): string {
  return JSON.stringify(values, Object.keys(values).sort());
}

export function squaredDistance(a: number[], b: number[]): number {
  return a.reduce((sum, value, d) => sum + (value - b[d]) ** 2, 0);
}
