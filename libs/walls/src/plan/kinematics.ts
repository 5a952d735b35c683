// How panels, beams and floors deform. A level is rigid in its plane, and each vertex rises by itself.
import { combine, type Deformation } from '@spandrel/mechanics';
import { stretchLine, type Stretch } from './cutWalls';
import type { DoorGeometry, PlanGeometry } from './PlanGeometry';
import { cross, direction, lineLength, minus, type Point } from './points';

/** The base, a floor, or a cut between two. Its entries are equation numbers, and −1 where it is fixed. */
export interface Level {
  /** m above the base. */
  height: number;
  /** Along x and y at the mass centre, and the twist, anticlockwise from above. */
  sway: [ux: number, uy: number, twist: number];
  /** Upward, by vertex. */
  rises: number[];
}

/** Numbers the freedoms level by level: ux, uy, twist, then each vertex's rise. The first height is the base's. */
export function numberLevels(heights: number[], vertices: number): Level[] {
  return heights.map((height, level) => {
    const freedom = (i: number): number => (level === 0 ? -1 : (level - 1) * (3 + vertices) + i);
    const rises = Array.from({ length: vertices }, (_, vertex) => freedom(3 + vertex));
    return { height, sway: [freedom(0), freedom(1), freedom(2)], rises };
  });
}

/** The weights on a level's ux, uy and twist that give a point's movement along a direction. */
export function swayWeights({ massCentre }: PlanGeometry, point: Point, along: Point): number[] {
  return [...along, cross(minus(point, massCentre), along)];
}

/** All over ten freedoms: ux, uy, twist and the rises of its two vertices, at its foot and then at its head. */
export interface PanelShapes {
  strain: Deformation;
  /** A strip's strain is `strain` plus its offset toward the panel's end times this. */
  curvature: Deformation;
  slip: Deformation;
}

/** @param centre The share of its height at which it turns. */
export function panelShapes(
  plan: PlanGeometry,
  panel: Stretch,
  [below, above]: [Level, Level],
  centre = 0.5,
): PanelShapes {
  const line = stretchLine(plan, panel);
  const [length, height] = [lineLength(line), above.height - below.height];
  const freedoms = [below, above].flatMap(({ sway, rises }) => [...sway, rises[panel.a], rises[panel.b]]);
  const overStorey = (weights: number[], foot: number, head: number): Deformation => ({
    freedoms,
    weights: [foot, head].flatMap((factor) => weights.map((weight) => factor * weight)),
  });
  const sway = [...swayWeights(plan, line.from, direction(line)), 0, 0];
  const slope = [0, 0, 0, -1 / length, 1 / length];
  return {
    strain: overStorey([0, 0, 0, 0.5, 0.5], -1 / height, 1 / height),
    curvature: overStorey(slope, -1 / height, 1 / height),
    slip: combine([1, overStorey(sway, -1, 1)], [height, overStorey(slope, centre, 1 - centre)]),
  };
}

/** The mean slope of the two panels beside a door, less the slope across it. */
export function chordRotation(plan: PlanGeometry, door: DoorGeometry, { rises }: Level): Deformation {
  const [before, after] = door.beside.map((panel) => plan.panels[panel]);
  const [left, across, right] = [before, door, after].map((each) => 1 / lineLength(stretchLine(plan, each)));
  return {
    freedoms: [before.a, door.a, door.b, after.b].map((vertex) => rises[vertex]),
    weights: [-left / 2, left / 2 + across, -across - right / 2, right / 2],
  };
}
