// The cracked elastic model of walls in plan, with the stiffnesses of the planar one.
import { combine, type Element, type Frame } from '@spandrel/mechanics';
import type { z } from 'zod';
import { atStorey } from '../design/overHeight';
import { floorLevels } from '../geometry/Geometry';
import {
  BEAM_STIFFNESS,
  shearSpring,
  type linearModelOptions,
  type StoreyShears,
} from '../models/linearModel';
import { beamShearStiffness } from './beamHinge';
import { beamStrengths } from './beamStrengths';
import { connectedGroups, stretchLine } from './cutWalls';
import { floorInertia, type Inertia } from './floors';
import { chordRotation, numberLevels, panelShapes, type Level } from './kinematics';
import type { Plan } from './Plan';
import { lineLength } from './points';

type Options = z.output<typeof linearModelOptions>;

export interface LinearPlanModel extends Frame, Inertia {
  /** The base and each floor. */
  floors: Level[];
}

/** A panel's curvature is constant, so a low building's storeys are cut. Ten rows are within 0.3 % in stiffness. */
const FEWEST_ROWS = 10;

function panelArea(plan: Plan, panel: Plan['panels'][number], storey: number): number {
  return lineLength(stretchLine(plan, panel)) * atStorey(plan.walls[panel.wall].thickness, storey);
}

/**
 * A panel's stretching is part of its pier's bending, so both are cracked alike.
 * A further spring on each pier's mean strain gives the pier its gross EA back.
 */
function wallSprings(plan: Plan, storey: number, levels: [Level, Level], options: Options): Element[] {
  const { modulus } = plan.concrete;
  const height = levels[1].height - levels[0].height;
  const groups = connectedGroups(plan.vertices.length, plan.panels);
  const vertexAreas = plan.vertices.map(() => 0);
  const panels = plan.panels.map((panel): Element => {
    const length = lineLength(stretchLine(plan, panel));
    const area = panelArea(plan, panel, storey);
    vertexAreas[panel.a] += area / 2;
    vertexAreas[panel.b] += area / 2;
    const { strain, curvature, slip } = panelShapes(plan, panel, levels);
    const cracked = options.pierStiffness * modulus * area * height;
    return {
      springs: [
        { deformation: strain, stiffness: cracked },
        { deformation: curvature, stiffness: (cracked * length ** 2) / 12 },
        { deformation: slip, stiffness: (options.shearStiffness * modulus * area) / height },
      ],
    };
  });
  const piers = [...new Set(groups)].map((group): Element => {
    const vertices = groups.flatMap((each, vertex) => (each === group ? vertex : []));
    const area = vertices.reduce((sum, vertex) => sum + vertexAreas[vertex], 0);
    const deformation = {
      freedoms: levels.flatMap(({ rises }) => vertices.map((vertex) => rises[vertex])),
      weights: [-1, 1].flatMap((sign) => vertices.map((vertex) => (sign * vertexAreas[vertex]) / area)),
    };
    return { springs: [{ deformation, stiffness: ((1 - options.pierStiffness) * modulus * area) / height }] };
  });
  return [...panels, ...piers];
}

export function linearPlanModel(plan: Plan, options: Options): LinearPlanModel & { shears: StoreyShears[] } {
  const rows = Math.ceil(FEWEST_ROWS / plan.storeyHeights.length);
  const feet = floorLevels(plan);
  const heights = plan.storeyHeights.flatMap((height, storey) =>
    Array.from({ length: rows }, (_, row) => feet[storey] + (height * (row + 1)) / rows),
  );
  const levels = numberLevels([0, ...heights], plan.vertices.length);
  const floors = levels.filter((_, level) => level % rows === 0);
  const walls = heights.map((_, level) =>
    wallSprings(plan, Math.floor(level / rows), [levels[level], levels[level + 1]], options),
  );
  // Only a steel beam's stiffness depends on its strength.
  const strengths = plan.doors.some(({ kind }) => kind === 'steel') ? beamStrengths(plan) : [];
  const beams = plan.doors.map((door, i) =>
    floors.slice(1).map((floor, storey): Element => {
      const cracked = door.kind === 'steel' ? NaN : (options.beamStiffness ?? BEAM_STIFFNESS[door.kind]);
      const stiffness = beamShearStiffness(plan, { door, storey, strength: strengths[i]?.[storey] }, cracked);
      return {
        springs: [{ deformation: combine([door.span, chordRotation(plan, door, floor)]), stiffness }],
      };
    }),
  );
  const shears = plan.storeyHeights.map((_, storey): StoreyShears => ({
    walls: walls.slice(storey * rows, (storey + 1) * rows).flatMap((row) =>
      plan.panels.map((panel, i) => ({
        spring: shearSpring(row[i]),
        area: panelArea(plan, panel, storey),
      })),
    ),
    beams: beams.map((line) => shearSpring(line[storey])),
  }));
  return { ...floorInertia(plan, floors), floors, shears, elements: [...walls.flat(), ...beams.flat()] };
}
