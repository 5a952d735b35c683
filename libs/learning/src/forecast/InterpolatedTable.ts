// A large sweep of a few variables has many variants between any two whose forecasts differ much. So its ranges are
// halved into boxes, and in a box whose corners foretell its centre, the variants are interpolated between the corners.
import { isSpandrelError } from '@spandrel/base';
import { withDerivedFields, type Layout, type Row, type Values } from '@spandrel/study';
import type { ForecastTable } from './ForecastTable';

type Cells = Row[string][];

/** The variables that are interpolated over. Variants that differ in any other have boxes of their own. */
export interface Lattice {
  axes: { name: string; from: number; to: number }[];
  /** The most times that a range is halved. */
  depth: number;
}

const FEWEST_VARIANTS = 10_000;
const MOST_AXES = 4;
/** A variable with fewer values is not interpolated over. */
const FEWEST_VALUES = 16;
/** A range is halved at least so often, so that no narrow feature falls between the corners. */
const LEAST_DEPTH = 3;
/** The smallest box holds about so many variants. */
const IN_A_BOX = 6;
/** At a box's centre, the most that the interpolation may miss by: of a band's width, and of a chance. */
const TOLERANCE = { band: 0.07, chance: 0.02 };

/** There is none for a study that is too small, or that varies too much, to gain by it. */
export function planLattice({ inputs }: Layout, variants: Iterable<Values>): Lattice | undefined {
  const seen = inputs.map(({ name, type }) => ({
    name,
    type,
    from: Infinity,
    to: -Infinity,
    values: new Set<unknown>(),
  }));
  let count = 0;
  for (const values of variants) {
    count++;
    for (const input of seen) {
      const value = values[input.name];
      if (input.values.size < FEWEST_VARIANTS) input.values.add(value);
      input.from = Math.min(input.from, typeof value === 'number' ? value : NaN);
      input.to = Math.max(input.to, Number(value));
    }
  }
  const axes = seen.filter(
    ({ type, from, to, values }) => type === 'number' && from < to && values.size >= FEWEST_VALUES,
  );
  const groups = seen.reduce((product, input) => product * (axes.includes(input) ? 1 : input.values.size), 1);
  const depth = Math.floor(Math.log2(count / groups / IN_A_BOX) / axes.length);
  if (count < FEWEST_VARIANTS || axes.length === 0 || axes.length > MOST_AXES || depth < LEAST_DEPTH)
    return undefined;
  return { axes: axes.map(({ name, from, to }) => ({ name, from, to })), depth };
}

/** One of a design's rows, with its cells again as numbers, of which NaN stands for any other. */
interface LevelRow {
  cells: Cells;
  numbers: Float64Array;
  /** What is outside. A refusal's reason differs from design to design, so only its first word is kept. */
  cause: string;
}

/** A design's rows, one a level. There are none for a design that cannot be drawn. */
type Corner = LevelRow[] | undefined;

interface Group {
  /** By place on the finest lattice. */
  corners: Map<number, Corner>;
  /** By depth and lowest corner. A box that cannot be interpolated has no corners. */
  boxes: Map<number, LevelRow[][] | undefined>;
}

export class InterpolatedTable {
  private readonly groups = new Map<string, Group>();
  private readonly others: string[];
  /** Steps along each axis of the finest lattice, which holds the smallest boxes' centres. */
  private readonly steps: number;
  private readonly sums: Float64Array;

  constructor(
    private readonly table: ForecastTable,
    private readonly lattice: Lattice,
  ) {
    const names = lattice.axes.map(({ name }) => name);
    this.others = table.forecaster.layout.inputs
      .map(({ name }) => name)
      .filter((name) => !names.includes(name));
    this.sums = new Float64Array(table.columns.length);
    this.steps = 2 ** (lattice.depth + 1);
  }

  cells(variants: Values[]): Cells[] {
    const found = variants.map((values) => this.interpolate(values));
    const exact = this.table.cells(variants.filter((_, i) => !found[i]));
    const levels = this.table.forecaster.levels.length;
    let next = 0;
    return found.flatMap((rows) => rows ?? exact.slice(next, (next += levels)));
  }

  private interpolate(values: Values): Cells[] | undefined {
    const { axes, depth: deepest } = this.lattice;
    const key = this.others.length ? JSON.stringify(this.others.map((name) => values[name])) : '';
    let group = this.groups.get(key);
    if (!group) this.groups.set(key, (group = { corners: new Map(), boxes: new Map() }));
    const place = axes.map(
      ({ name, from, to }) => (this.steps * ((values[name] as number) - from)) / (to - from),
    );
    for (let depth = LEAST_DEPTH; depth <= deepest; depth++) {
      const size = this.steps / 2 ** depth;
      const lowest = place.map((at) => Math.min(this.steps - size, size * Math.floor(at / size)));
      const box = this.address(lowest) * (deepest + 1) + depth;
      if (!group.boxes.has(box)) group.boxes.set(box, this.buildBox(group, values, lowest, size));
      const corners = group.boxes.get(box);
      if (!corners) continue;
      const inputs = withDerivedFields(this.table.forecaster.study.definition, values);
      const shares = place.map((at, d) => (at - lowest[d]) / size);
      return corners[0].map((_, level) => this.table.withInputs(inputs, this.blend(corners, level, shares)));
    }
    return undefined;
  }

  private address(place: number[]): number {
    return place.reduce((address, at) => address * (this.steps + 1) + at, 0);
  }

  private buildBox(
    { corners }: Group,
    variant: Values,
    lowest: number[],
    size: number,
  ): LevelRow[][] | undefined {
    const { axes } = this.lattice;
    const places = Array.from({ length: 2 ** axes.length }, (_, corner) =>
      lowest.map((at, d) => at + size * ((corner >> d) & 1)),
    );
    places.push(lowest.map((at) => at + size / 2));
    const fresh = places.filter((place) => !corners.has(this.address(place)));
    const designs = fresh.map((place) => {
      const values = axes.map(({ name, from, to }, d) => [
        name,
        Math.min(to, from + ((to - from) * place[d]) / this.steps),
      ]);
      return { ...variant, ...Object.fromEntries(values) };
    });
    this.forecastCorners(designs).forEach((corner, i) => corners.set(this.address(fresh[i]), corner));
    const found = places.map((place) => corners.get(this.address(place)));
    if (!found.every((corner) => corner !== undefined)) return undefined;
    const [centre] = found.splice(-1);
    const middle = axes.map(() => 0.5);
    const isSmooth = centre.every(
      ({ cells, cause }, level) =>
        found.every((corner) => corner[level].cause === cause) &&
        this.isClose(this.blend(found, level, middle), cells),
    );
    return isSmooth ? found : undefined;
  }

  private forecastCorners(designs: Values[]): Corner[] {
    const levels = this.table.forecaster.levels.length;
    try {
      const rows = this.table.cells(designs).map((cells) => ({
        cells,
        numbers: Float64Array.from(cells, (cell) => (typeof cell === 'number' ? cell : NaN)),
        cause: String(cells.at(-1)).replace(/:.*/s, ''),
      }));
      return designs.map((_, i) => rows.slice(i * levels, (i + 1) * levels));
    } catch (error) {
      if (!isSpandrelError(error, 'bad-input')) throw error;
      return designs.length === 1 ? [undefined] : designs.flatMap((design) => this.forecastCorners([design]));
    }
  }

  /** A cell that any corner lacks is left empty. */
  private blend(corners: LevelRow[][], level: number, shares: number[]): Cells {
    const { sums } = this;
    const [first, last] = [this.table.firstForecast, sums.length - 1];
    sums.fill(0);
    for (let i = 0; i < corners.length; i++) {
      let weight = 1;
      for (let d = 0; d < shares.length; d++) weight *= (i >> d) & 1 ? shares[d] : 1 - shares[d];
      const { numbers } = corners[i][level];
      for (let at = first; at < last; at++) sums[at] += weight * numbers[at];
    }
    const cells = corners[0][level].cells.slice();
    for (let at = first; at < last; at++) cells[at] = Number.isNaN(sums[at]) ? null : sums[at];
    cells[last] = corners[0][level].cause;
    return cells;
  }

  /** The cells are each output's mean and the ends of its band, then the chance of collapse, and then `outside`. */
  private isClose(blended: Cells, exact: Cells): boolean {
    const misses = (at: number, most: number): boolean =>
      (blended[at] === null) !== (exact[at] === null) ||
      Math.abs(Number(blended[at]) - Number(exact[at])) > most;
    const chance = exact.length - 2;
    for (let at = this.table.firstForecast; at < chance; at += 3)
      if (misses(at, TOLERANCE.band * (Number(exact[at + 2]) - Number(exact[at + 1])))) return false;
    return !misses(chance, TOLERANCE.chance);
  }
}
