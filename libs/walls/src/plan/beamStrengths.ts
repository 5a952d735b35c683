// The shear strength of each beam of a plan: as given, from its bars, or from β.
import { badInput, inadmissible } from '@spandrel/base';
import { shearPerBarArea, type BeamRow } from '../building/beamSteel';
import { barArea } from '../design/barFields';
import { atStorey, perStorey } from '../design/overHeight';
import { connectedGroups, stretchLine } from './cutWalls';
import { SAME_POINT, wallPath } from './junctions';
import { sumAtVertices, vertexLoads } from './panelSection';
import type { Plan, PlanDoor } from './Plan';
import { direction, weightedCentre } from './points';

/** Lets a design that is exactly on a bound pass, whatever the rounding. */
const ROUNDING = 1e-10;

/** A door's beam as the only bay of a row, for the formulas that both kinds of building share. */
export function asBeamRow({ beam, steel }: Plan, door: PlanDoor): BeamRow {
  return { beam, steel, bays: [door] };
}

/** m, at the top of a storey. */
export function doorBeamWidth(plan: Plan, door: PlanDoor, storey: number): number {
  return door.width ?? atStorey(plan.walls[door.wall].thickness, storey);
}

/** 0 for a door that runs mostly along x, and 1 along y. */
function doorAxis(plan: Plan, door: PlanDoor): number {
  const [x, y] = direction(stretchLine(plan, door));
  return Math.abs(x) >= Math.abs(y) - ROUNDING ? 0 : 1;
}

/**
 * kN, one beam. With only `doors` open, the beams of the outermost group of walls carry N0 + β As fye between them,
 * and the smaller of the two ends governs. Undefined if the doors do not part the walls.
 */
function strengthFromBeta(plan: Plan, doors: PlanDoor[], axis: number): number | undefined {
  const closed = plan.doors.filter((door) => !doors.includes(door));
  const groups = connectedGroups(plan.vertices.length, [...plan.panels, ...closed]);
  const parting = doors.filter(({ a, b }) => groups[a] !== groups[b]);
  if (parting.length === 0) return undefined;
  const areas = sumAtVertices(plan, ({ area }) => area);
  const yieldForces = sumAtVertices(plan, ({ steel }) => steel * plan.steel.strength);
  const loads = vertexLoads(plan);
  const parts = [...new Set(parting.flatMap(({ a, b }) => [groups[a], groups[b]]))].map((group) => {
    const within = (values: number[]): number[] =>
      values.map((value, i) => (groups[i] === group ? value : 0));
    const total = (values: number[]): number => within(values).reduce((sum, value) => sum + value);
    const lines = parting.filter(({ a, b }) => groups[a] === group || groups[b] === group).length;
    const place = weightedCentre(plan.vertices, within(areas))[axis];
    return { place, load: total(loads), yieldForce: total(yieldForces), lines };
  });
  const places = parts.map(({ place }) => place);
  const ends = parts.filter(
    ({ place }) => Math.min(place - Math.min(...places), Math.max(...places) - place) < SAME_POINT,
  );
  const { beta } = plan;
  const least = Math.max(...ends.map(({ load, yieldForce }) => -load / yieldForce));
  if (beta < least - ROUNDING || beta > 1 + ROUNDING)
    throw inadmissible(`beta = ${beta} is outside its range, from -n0/rhoM = ${least.toPrecision(4)} to 1`);
  if (beta < least + ROUNDING) return 0;
  const perLine = ends.map(({ load, yieldForce, lines }) => (load + beta * yieldForce) / lines);
  return Math.min(...perLine) / plan.storeyHeights.length;
}

/** By door, then by storey (kN). Each separate core is taken by itself. */
export function beamStrengths(plan: Plan): number[][] {
  const storeys = plan.storeyHeights.length;
  const cores = connectedGroups(plan.vertices.length, [...plan.panels, ...plan.doors]);
  const section = (door: PlanDoor): number => doorBeamWidth(plan, door, 0) * door.depth;
  const fromBeta = (door: PlanDoor): number => {
    const along = (axis: number): PlanDoor[] =>
      plan.doors.filter((other) => cores[other.a] === cores[door.a] && doorAxis(plan, other) === axis);
    const axis = doorAxis(plan, door);
    const own = strengthFromBeta(plan, along(axis), axis);
    if (own !== undefined) return own;
    const others = along(1 - axis);
    const across = strengthFromBeta(plan, others, 1 - axis);
    if (across !== undefined)
      return (
        (across * others.length * section(door)) / others.reduce((sum, other) => sum + section(other), 0)
      );
    throw badInput(
      `beta cannot size the beams over door ${door.name}, since the doors along neither axis part its core in two; give their strength or their bars`,
      [...wallPath(plan.walls[door.wall].name), 'doors', door.door],
    );
  };
  return plan.doors.map((door) => {
    const { bars, strength, distribution = 1 } = door;
    const shares = perStorey(distribution, storeys);
    if (bars)
      return shares.map((_, storey) => barArea(bars, storey) * shearPerBarArea(asBeamRow(plan, door), 0));
    const mean = shares.reduce((sum, share) => sum + share) / storeys;
    return perStorey(strength ?? fromBeta(door), storeys).map(
      (each, storey) => (each * shares[storey]) / mean,
    );
  });
}
