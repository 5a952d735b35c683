import { badInput } from '@spandrel/base';
import type { BeamFields } from '../design/beamFields';
import type { Design } from '../design/designSchema';
import { Member } from '../design/members';
import { checkStoreyLists, perStorey, type OverHeight } from '../design/overHeight';
import { required } from '../design/required';
import { checkBracing } from './checkBracing';
import { cutWalls, type Cuts, type Doorway } from './cutWalls';
import type { DoorBeamFields, PlanFields, WallFields } from './fields';
import { SAME_POINT, wallPath } from './junctions';
import { showPoint, type Line, type Point } from './points';

const MOST_WALLS = 60;
const STATISTIC = /^(max|min|mean|median|low|high|p\d+)$/;

export interface WallGeometry extends Line {
  name: string;
  thickness: OverHeight;
}

/** A door, the same in every storey, and the size of the beam over it. Without a width, that is the wall's. */
export interface DoorGeometry extends Doorway {
  /** Such as south.0. */
  name: string;
  at: number;
  span: number;
  kind: BeamFields['kind'];
  depth: number;
  width?: number;
}

/** Walls in plan, cut into panels and doors, in m. */
export interface PlanGeometry extends Cuts {
  storeyHeights: number[];
  /** x and y are those of its corner at the least x and y. */
  floor: { x: number; y: number; length: number; width: number };
  massCentre: Point;
  walls: WallGeometry[];
  doors: DoorGeometry[];
}

/** A wall's own fields, over those that the plan gives to all. */
export function wallMember(plan: PlanFields, name: string): Member<Partial<WallFields>> {
  return new Member<Partial<WallFields>>(plan, plan.walls?.[name], { shared: 'plan', own: wallPath(name) });
}

/** The fields of a door's beams, over those of `beam`. */
export function doorMember(design: Design, wall: string, door: number): Member<BeamFields & DoorBeamFields> {
  const own = design.plan?.walls?.[wall].doors?.[door].beam;
  return new Member<BeamFields & DoorBeamFields>(design.beam, own, {
    shared: 'beam',
    own: [...wallPath(wall), 'doors', door, 'beam'],
  });
}

/** In the order of their names, so that a result does not depend on the order in which they were written or stored. */
function parseWalls(plan: PlanFields, storeys: number): WallGeometry[] {
  const walls = required(plan.walls, 'plan.walls');
  const names = Object.keys(walls).sort();
  if (names.length === 0 || names.length > MOST_WALLS)
    throw badInput(`a plan has from 1 to ${MOST_WALLS} walls, not ${names.length}`, ['plan', 'walls']);
  return names.map((name) => {
    if (!/^\p{L}[\p{L}\d_-]*$/u.test(name))
      throw badInput(
        `"${name}" cannot name a wall; start with a letter, and go on with letters, digits, _ or -`,
        wallPath(name),
      );
    if (STATISTIC.test(name))
      throw badInput(
        `"${name}" cannot name a wall, since it names a statistic in exported columns`,
        wallPath(name),
      );
    const { from, to, ...lists } = walls[name];
    checkStoreyLists(lists, storeys, wallPath(name));
    const thickness = lists.thickness ?? required(plan.thickness, 'plan.thickness');
    const end = (point: number[] | undefined, key: string): Point =>
      required(point, `plan.walls.${name}.${key}`) as Point;
    return { name, from: end(from, 'from'), to: end(to, 'to'), thickness };
  });
}

/** The floor is centred on the box around the walls. */
function placeFloor(
  { floor: given }: PlanFields,
  walls: WallGeometry[],
): Pick<PlanGeometry, 'floor' | 'massCentre'> {
  const floor = {
    length: required(given?.length, 'plan.floor.length'),
    width: required(given?.width, 'plan.floor.width'),
  };
  const { length, width } = floor;
  const massOffset = given?.massOffset ?? [0, 0];
  const [x, y] = (['length', 'width'] as const).map((side, axis) => {
    const ends = walls.flatMap(({ from, to }) => [from[axis], to[axis]]);
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    if (high - low > floor[side] + SAME_POINT)
      throw badInput(
        `the walls reach over ${+(high - low).toFixed(3)} m along ${'xy'[axis]}, more than the floor's ${floor[side]} m`,
        ['plan', 'floor', side],
      );
    return (low + high) / 2;
  });
  const massCentre: Point = [x + massOffset[0], y + massOffset[1]];
  if (Math.abs(massOffset[0]) > length / 2 || Math.abs(massOffset[1]) > width / 2)
    throw badInput(`the mass centre, ${showPoint(massCentre)}, lies off the floor`, [
      'plan',
      'floor',
      'massOffset',
    ]);
  return { floor: { x: x - length / 2, y: y - width / 2, length, width }, massCentre };
}

/** Needs no masses, loads or steel. Refuses a plan that is incomplete or cannot be built. */
export function parsePlanGeometry(design: Design): PlanGeometry {
  const plan = required(design.plan, 'plan');
  const storeys = required(design.storeys, 'storeys');
  const { storeyHeight, floorMass, rhoM, beam } = design;
  const shared = { ...plan, floor: undefined, walls: undefined };
  checkStoreyLists({ storeyHeight, floorMass, rhoM, beam, plan: shared }, storeys);
  const storeyHeights = perStorey(required(storeyHeight, 'storeyHeight'), storeys);
  const walls = parseWalls(plan, storeys);
  const lines = walls.map((wall) => ({
    ...wall,
    thickness: Math.max(...perStorey(wall.thickness, storeys)),
    doors: plan.walls?.[wall.name].doors ?? [],
  }));
  const cuts = cutWalls(lines);
  checkBracing(lines);

  const lowest = Math.min(...storeyHeights);
  const doors = cuts.doors.map((doorway): DoorGeometry => {
    const { name: wall, doors: list } = lines[doorway.wall];
    const member = doorMember(design, wall, doorway.door);
    const depth = member.need('depth');
    if (depth >= lowest)
      throw badInput(
        `a beam ${depth} m deep leaves no door in wall ${wall}, in a storey of ${lowest} m`,
        member.pathOf('depth'),
      );
    const { at, width: span } = list[doorway.door];
    const { kind, width } = member.fields;
    return { ...doorway, name: `${wall}.${doorway.door}`, at, span, kind, depth, width };
  });
  return { ...cuts, ...placeFloor(plan, walls), storeyHeights, walls, doors };
}
