import { badInput } from '@spandrel/base';
import type { BeamFields } from '../design/beamFields';
import type { Design } from '../design/designSchema';
import { bayMembers, pierMembers, type Member } from '../design/members';
import { atStorey, checkStoreyLists, perStorey } from '../design/overHeight';
import { required } from '../design/required';
import { grossSection } from './grossSection';
import { parseOutline, SHAPES, type Outline } from './Outline';

/** The beams between two piers (m). Without a width, a beam is as wide as the thinner wall below it. */
export interface Opening {
  kind: BeamFields['kind'];
  depth: number;
  /** Clear, between the piers' faces at the base. */
  span: number;
  width?: number;
  /** Side by side at each floor. */
  count: number;
}

/** A row of piers and the beams between them, in m. Lists run from the base up, and from the left. */
export interface Geometry {
  storeyHeights: number[];
  piers: Outline[];
  bays: Opening[];
}

function squareCoreSpan(piers: Outline[], firstLeg: () => (string | number)[]): number | undefined {
  const [left, right] = piers;
  if (piers.length !== 2 || left.shape !== 'U' || right.shape !== 'U') return undefined;
  if (left.flange !== right.flange || left.facing < 0 || right.facing > 0) return undefined;
  const span = left.flange - (left.length + right.length);
  if (span > 0) return span;
  const legs =
    left.length === right.length
      ? `two legs of ${left.length} m`
      : `legs of ${left.length} and ${right.length} m`;
  throw badInput(`${legs} leave no span for the beams in a square core of ${left.flange} m`, firstLeg());
}

/** How many webs end at a pier's front. */
function countLegs(pier: Outline): number {
  return pier.shape === 'rectangles' ? 1 : SHAPES[pier.shape].webs;
}

/** Needs no masses, loads or steel. Refuses a design that is incomplete or cannot be drawn. */
export function parseGeometry(design: Design): Geometry {
  if (design.plan) throw badInput('this needs a row of piers, and the design is a plan', ['plan']);
  const storeys = required(design.storeys, 'storeys');
  const { storeyHeight, floorMass, rhoM, pier, piers: list, beam, beams } = design;
  checkStoreyLists({ storeyHeight, floorMass, rhoM, pier, piers: list, beam, beams }, storeys);
  const storeyHeights = perStorey(required(storeyHeight, 'storeyHeight'), storeys);
  const members = pierMembers(design);
  const piers = members.map((member, i) =>
    parseOutline(member, { storeys, turned: i > 0 && i === members.length - 1 }),
  );
  const unread = members.find(({ fields }) => fields.rectangles);
  if (unread && !piers.some(({ shape }) => shape === 'rectangles'))
    throw badInput('no pier has shape: rectangles', unread.pathOf('rectangles'));

  const lowest = Math.min(...storeyHeights);
  const openingOf = (bay: Member<BeamFields>, i: number): Opening => {
    const { kind, width, count = Math.min(countLegs(piers[i]), countLegs(piers[i + 1])) } = bay.fields;
    const depth = bay.need('depth');
    if (depth >= lowest)
      throw badInput(
        `a beam ${depth} m deep leaves no opening in a storey of ${lowest} m`,
        bay.pathOf('depth'),
      );
    const span =
      bay.fields.span ?? squareCoreSpan(piers, () => [...members[0].pathOf('leg')]) ?? bay.need('span');
    return { kind, depth, span, width, count };
  };
  return { storeyHeights, piers, bays: bayMembers(design).map(openingOf) };
}

/** The elevation (m) of the base and of each floor. */
export function floorLevels({ storeyHeights }: Pick<Geometry, 'storeyHeights'>): number[] {
  let level = 0;
  return [0, ...storeyHeights.map((height) => (level += height))];
}

export function totalHeight({ storeyHeights }: Pick<Geometry, 'storeyHeights'>): number {
  return storeyHeights.reduce((sum, height) => sum + height, 0);
}

/** m, of one beam at the top of a storey. */
export function beamWidth({ piers, bays }: Geometry, storey: number, bay = 0): number {
  const thickness = (pier: Outline): number =>
    pier.shape === 'rectangles' ? grossSection(pier, storey).thickness : atStorey(pier.thickness, storey);
  return bays[bay].width ?? Math.min(thickness(piers[bay]), thickness(piers[bay + 1]));
}

/** Where a pier's faces and its axis, the centroid of its base, lie: in m from the first pier's left face. */
export interface Place {
  left: number;
  axis: number;
  right: number;
}

export function pierPlaces({ piers, bays }: Geometry): Place[] {
  let right = 0;
  return piers.map((pier, i) => {
    const { back, centroid, front } = grossSection(pier, 0);
    const left = i === 0 ? 0 : right + bays[i - 1].span;
    right = left + front - back;
    return { left, axis: left + (pier.facing > 0 ? centroid - back : front - centroid), right };
  });
}

/** m, of the longest pier. */
export function pierLength(geometry: Geometry): number {
  return Math.max(...pierPlaces(geometry).map(({ left, right }) => right - left));
}

/** The height (m) up to which the boundary zones at the piers' free ends are confined. */
export function confinedHeight(design: Design): number {
  if (design.criticalHeight !== undefined) return design.criticalHeight;
  const geometry = parseGeometry(design);
  return Math.max(totalHeight(geometry) / 6, pierLength(geometry));
}
