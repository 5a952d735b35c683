import { connectedGroups } from './cutWalls';
import { sumAtVertices } from './panelSection';
import type { Plan } from './Plan';
import { weightedCentre, type Point } from './points';

/** A connected group of panels. */
export interface PlanPier {
  vertices: number[];
  panels: number[];
  /** Of its base. */
  centroid: Point;
}

/** m², of the base panels: half of each at each of its vertices. */
export function vertexAreas(plan: Plan): number[] {
  return sumAtVertices(plan, ({ area }) => area);
}

/** Where the gravity loads' resultant acts. */
export function loadCentre(plan: Plan): Point {
  return weightedCentre(plan.vertices, vertexAreas(plan));
}

export function planPiers(plan: Plan): PlanPier[] {
  const groups = connectedGroups(plan.vertices.length, plan.panels);
  const areas = vertexAreas(plan);
  return [...new Set(groups)].map((group) => ({
    vertices: groups.flatMap((each, vertex) => (each === group ? vertex : [])),
    panels: plan.panels.flatMap(({ a }, panel) => (groups[a] === group ? panel : [])),
    centroid: weightedCentre(
      plan.vertices,
      areas.map((area, vertex) => (groups[vertex] === group ? area : 0)),
    ),
  }));
}
