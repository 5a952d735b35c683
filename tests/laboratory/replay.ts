// Leads the model of a specimen through the displacements that were measured on it.
import { sharedFile } from '@spandrel/testing';
import { readFileSync } from 'node:fs';
import { pushWall } from './rules';
import type { Specimen } from './specimens';

/** Displacement (mm) and force (kN). */
export type Point = [number, number];

export interface Loops {
  points: Point[];
  /** kN: the largest force each way. */
  peaks: [positive: number, negative: number];
  /** kN·m: the work done on the wall. */
  energy: number;
}

/** mm. A smaller reversal is noise. */
const NOISE = 1.5;

export function measureLoops(points: Point[]): Loops {
  const forces = points.map(([, force]) => force);
  const work = points.slice(1).map(([x, force], i) => ((x - points[i][0]) * (force + points[i][1])) / 2);
  return {
    points,
    peaks: [Math.max(...forces), Math.min(...forces)],
    energy: work.reduce((a, b) => a + b) / 1000,
  };
}

export function measuredPoints({ file, columns }: Pick<Specimen, 'file' | 'columns'>): Point[] {
  return readFileSync(sharedFile(`lab/${file}`), 'utf8')
    .split('\n')
    .map((line) =>
      line
        .trim()
        .split(/[\s,]+/)
        .map(Number),
    )
    .map((row): Point => [row[columns[0]], row[columns[1]]])
    .filter((point) => point.every(Number.isFinite));
}

function turningPoints(points: Point[]): number[] {
  const turns = [0];
  let direction = 0;
  for (const [x] of points) {
    const move = x - turns[turns.length - 1];
    if (move * direction > 0) turns[turns.length - 1] = x;
    else if (Math.abs(move) > NOISE) {
      turns.push(x);
      direction = Math.sign(move);
    }
  }
  return turns.slice(1);
}

export function replay(specimen: Specimen, options: object = {}): { measured: Loops; computed: Loops } {
  const points = measuredPoints(specimen);
  const millimetres = 1000 * specimen.height;
  const history = turningPoints(points).map((x) => x / millimetres);
  const [{ x, y }] = pushWall(specimen, { history, steps: 100, ...options }).curves.capacityCurve;
  return {
    measured: measureLoops(points),
    computed: measureLoops(x.map((drift, i) => [Number(drift) * millimetres, Number(y[i])])),
  };
}
