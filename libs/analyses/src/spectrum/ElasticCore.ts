// A row of piers and a plan in the one form that a modal analysis needs, in kN, m and t.
import { measureOn, type Deformation, type Frame, type LinearSpring, type Mode } from '@spandrel/mechanics';
import {
  floorLevels,
  linearModel,
  linearPlanModel,
  swayWeights,
  type Building,
  type linearModelOptions,
  type Plan,
  type PlanPoint,
} from '@spandrel/walls';
import type { z } from 'zod';

type Options = z.output<typeof linearModelOptions>;

/** It is linear in the mode's shape. */
export type Measure = (mode: Mode) => number;

export interface ElasticStorey {
  /** By axis: the freedoms that carry the floor's mass. */
  sways: number[][];
  /** Of the floor's edges, along each axis. */
  drifts: Measure[];
  /** By pier or panel, over its shear area (kPa). */
  wallStresses: Measure[];
  /** By bay or door, of one beam. */
  beamShears: Measure[];
}

export interface ElasticCore {
  frame: Frame;
  /** Of the base and the floors. */
  levels: number[];
  storeys: ElasticStorey[];
}

/** The mass on each freedom that the ground moves along an axis. */
export function movedMass({ frame: { mass }, storeys }: ElasticCore, axis: number): Float64Array {
  const moved = new Float64Array(mass.length);
  for (const { sways } of storeys) for (const freedom of sways[axis]) moved[freedom] = mass[freedom];
  return moved;
}

const measuring =
  (deformation: Deformation, factor: number): Measure =>
  ({ shape }) =>
    factor * measureOn(deformation, shape);

const forceOver = ({ deformation, stiffness }: LinearSpring, divisor: number): Measure =>
  measuring(deformation, stiffness / divisor);

export function elasticRow(building: Building, options: Options): ElasticCore {
  const frame = linearModel(building, options);
  const storeys = building.storeyHeights.map((height, storey): ElasticStorey => {
    const [below, above] = [storey, storey + 1].map((level) =>
      frame.nodes[level].map(({ freedoms }) => freedoms[0]),
    );
    const { walls, beams } = frame.shears[storey];
    const weights = [...below.map(() => -1), ...above.map(() => 1)];
    return {
      sways: [above],
      drifts: [measuring({ freedoms: [...below, ...above], weights }, 1 / (height * above.length))],
      wallStresses: walls.map(({ spring, area }) => forceOver(spring, area)),
      beamShears: beams.map((spring, bay) => forceOver(spring, building.bays[bay].count)),
    };
  });
  return { frame, levels: floorLevels(building), storeys };
}

const AXES: PlanPoint[] = [
  [1, 0],
  [0, 1],
];

export function elasticPlan(plan: Plan, options: Options): ElasticCore {
  const frame = linearPlanModel(plan, options);
  const { x, y, length, width } = plan.floor;
  const corners: PlanPoint[] = [
    [x, y],
    [x + length, y + width],
  ];
  const storeys = plan.storeyHeights.map((height, storey): ElasticStorey => {
    const [below, above] = [storey, storey + 1].map((level) => frame.floors[level].sway);
    const { walls, beams } = frame.shears[storey];
    const drift = (weights: number[]): Measure =>
      measuring(
        { freedoms: [...below, ...above], weights: [...weights.map((each) => -each), ...weights] },
        1 / height,
      );
    return {
      sways: [[above[0]], [above[1]]],
      drifts: AXES.flatMap((along) => corners.map((corner) => drift(swayWeights(plan, corner, along)))),
      wallStresses: walls.map(({ spring, area }) => forceOver(spring, area)),
      beamShears: beams.map((spring) => forceOver(spring, 1)),
    };
  });
  return { frame, levels: floorLevels(plan), storeys };
}
