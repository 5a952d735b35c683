// The base of each pier as it bends in each direction of sway, once all beams have yielded.
import type { Band } from '@spandrel/mechanics';
import type { Building } from '../building/Building';
import { solveCoupling } from '../building/coupling';
import { mirrored, pierSection, sectionBands } from '../building/pierSection';
import { grossSection } from '../geometry/grossSection';
import { beamStrengths } from '../plan/beamStrengths';
import { stretchLine } from '../plan/cutWalls';
import { panelSection, vertexLoads } from '../plan/panelSection';
import { planPiers } from '../plan/piers';
import type { Plan } from '../plan/Plan';
import { direction, dot, type Point } from '../plan/points';
import type { Core } from './Members';

/** One straight wall of a pier. `from` and `to` are depths (m) below the pier's compressed edge. */
export interface BentWall {
  /** Its position among a plan's panels, or among its pier's walls. */
  index: number;
  /** Its position in `Members.walls`. */
  member: number;
  from: number;
  to: number;
  /** It runs across the sway. */
  isFlange: boolean;
}

/** In m and kN. Compression is positive. */
export interface BentPier {
  pier: number;
  axis: number;
  /** Such as "pier 2, swaying right". */
  label: string;
  /** Along the sway. */
  length: number;
  /** Of its thinnest web, or of its thinnest wall if it has none. */
  thickness: number;
  area: number;
  steel: number;
  /** Zero if all its walls run across the sway. */
  shearArea: number;
  gravity: number;
  /** What the beams add at their expected strengths. */
  coupling: number;
  /** By depth below the compressed edge. */
  bands: Band[];
  walls: BentWall[];
}

/** Of the beams that run across the sway, as when two directions are combined by 100 % and 30 %. */
const ACROSS = 0.3;

/** A wall within 30° of square to the sway is a flange. */
const FLANGE_COSINE = 0.5;

function rowPiers(building: Building, senses: number[]): BentPier[] {
  const { gravity, shears } = solveCoupling(building);
  return building.piers.flatMap((outline, pier) => {
    const { walls, back, front, thickness } = grossSection(outline, 0);
    const section = pierSection(building, 0, pier);
    const { area, steel, shearArea } = section;
    return senses.map((sense): BentPier => {
      const bands = sectionBands(section).map((band) => (sense > 0 ? mirrored(band) : band));
      const edge = Math.min(...bands.map(({ from }) => from));
      const isFrontCompressed = sense * outline.facing > 0;
      return {
        pier,
        axis: 0,
        length: front - back,
        thickness,
        area,
        steel,
        shearArea,
        label: `pier ${pier + 1}, swaying ${sense > 0 ? 'right' : 'left'}`,
        gravity: gravity[pier],
        coupling: sense * ((shears[pier - 1] ?? 0) - (shears[pier] ?? 0)),
        bands: bands.map(({ from, to, width, steelRatio }) => ({
          from: from - edge,
          to: to - edge,
          width,
          steelRatio,
        })),
        walls: walls.map(({ x, length, isFlange }, index) => {
          const from = isFrontCompressed ? front - x - length : x - back;
          return { index, member: pier, from, to: from + length, isFlange };
        }),
      };
    });
  });
}

/** A panel's bands and extent, at positions that grow away from the side toward which the building sways. */
function bentPanel(
  plan: Plan,
  index: number,
  sway: Point,
): { wall: BentWall; bands: Band[]; cosine: number } {
  const panel = plan.panels[index];
  const line = stretchLine(plan, panel);
  const { length, thickness, area, steel, boundaryShare, boundaryRatio, webRatio } = panelSection(
    plan,
    panel,
    0,
  );
  const cosine = Math.abs(dot(direction(line), sway));
  const middle = -(dot(line.from, sway) + dot(line.to, sway)) / 2;
  const extent = Math.max(length * cosine, thickness * Math.sqrt(Math.max(0, 1 - cosine ** 2)));
  const [from, to] = [middle - extent / 2, middle + extent / 2];
  const isFlange = cosine < FLANGE_COSINE;
  const band = (start: number, end: number, steelRatio: number): Band => ({
    from: from + start * extent,
    to: from + end * extent,
    width: area / extent,
    steelRatio,
  });
  const bands =
    extent > length * cosine
      ? [band(0, 1, steel / area)]
      : [
          band(0, boundaryShare, boundaryRatio),
          band(boundaryShare, 1 - boundaryShare, webRatio),
          band(1 - boundaryShare, 1, boundaryRatio),
        ];
  return { wall: { index, member: panel.wall, from, to, isFlange }, bands, cosine };
}

function piersInPlan(plan: Plan): BentPier[] {
  const loads = vertexLoads(plan);
  const lines = beamStrengths(plan).map((floors) => floors.reduce((sum, strength) => sum + strength));
  const sum = (values: number[]): number => values.reduce((all, value) => all + value, 0);
  return planPiers(plan).flatMap(({ vertices, panels }, pier) => {
    const sections = panels.map((panel) => panelSection(plan, plan.panels[panel], 0));
    const names = [...new Set(panels.map((panel) => plan.walls[plan.panels[panel].wall].name))];
    const compression = (sway: Point): number =>
      sum(
        plan.doors.map((door, line) => {
          const side = Number(vertices.includes(door.b)) - Number(vertices.includes(door.a));
          return side * lines[line] * dot(direction(stretchLine(plan, door)), sway);
        }),
      );
    return [0, 1].flatMap((axis) =>
      [1, -1].map((sense): BentPier => {
        const sway: Point = axis ? [0, sense] : [sense, 0];
        const parts = panels.map((panel) => bentPanel(plan, panel, sway));
        const edge = Math.min(...parts.map(({ wall }) => wall.from));
        const shifted = <T extends { from: number; to: number }>(part: T): T => ({
          ...part,
          from: part.from - edge,
          to: part.to - edge,
        });
        const webs = sections.filter((_, i) => !parts[i].wall.isFlange);
        return {
          pier,
          axis,
          label: `pier ${pier + 1} (${names.join(', ')}), swaying toward ${sense > 0 ? '+' : '−'}${'xy'[axis]}`,
          length: Math.max(...parts.map(({ wall }) => wall.to)) - edge,
          thickness: Math.min(...(webs.length ? webs : sections).map(({ thickness }) => thickness)),
          area: sum(sections.map(({ area }) => area)),
          steel: sum(sections.map(({ steel }) => steel)),
          shearArea: webs.length && sum(sections.map(({ area }, i) => area * parts[i].cosine ** 2)),
          gravity: sum(vertices.map((vertex) => loads[vertex])),
          coupling: compression(sway) + ACROSS * Math.abs(compression([sway[1], sway[0]])),
          bands: parts.flatMap(({ bands }) => bands.map(shifted)),
          walls: parts.map(({ wall }) => shifted(wall)),
        };
      }),
    );
  });
}

/** @param senses Those in which a row sways: 1 is to the right. A plan sways in all. */
export function bentPiers(core: Core, senses = [1, -1]): BentPier[] {
  return 'plan' in core ? piersInPlan(core.plan) : rowPiers(core.building, senses);
}
