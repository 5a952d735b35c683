import type { Design } from '../design/designSchema';
import { atStorey } from '../design/overHeight';
import { floorLevels } from '../geometry/Geometry';
import { parsePlanGeometry, type PlanGeometry } from './PlanGeometry';
import type { Point } from './points';

/** A plan as it is drawn, in m. */
export interface PlanDrawing extends Pick<PlanGeometry, 'floor' | 'massCentre'> {
  /** Of the base, at 0, and of each floor. */
  levels: number[];
  walls: {
    name: string;
    from: Point;
    to: Point;
    /** At the base. */
    thickness: number;
    /** `at` is measured from the wall's start to the door's centre. */
    doors: { name: string; at: number; width: number; beamDepth: number }[];
  }[];
}

export function drawPlan(design: Design): PlanDrawing {
  const geometry = parsePlanGeometry(design);
  return {
    floor: geometry.floor,
    massCentre: geometry.massCentre,
    levels: floorLevels(geometry),
    walls: geometry.walls.map((wall, i) => ({
      ...wall,
      thickness: atStorey(wall.thickness, 0),
      doors: geometry.doors
        .filter((door) => door.wall === i)
        .map(({ name, at, span, depth }) => ({ name, at, width: span, beamDepth: depth })),
    })),
  };
}
