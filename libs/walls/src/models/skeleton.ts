import type { End, Node } from '@spandrel/mechanics';
import type { Building } from '../building/Building';
import { floorLevels, pierPlaces, type Place } from '../geometry/Geometry';
import { grossSection } from '../geometry/grossSection';

/** One node for each pier at each floor, on its axis. The piers share a floor's horizontal mass by their base areas. */
export interface Skeleton {
  /** By level, from the fixed base up, then by pier from the left. x = 0 is on the resultant of the gravity loads. */
  nodes: Node[][];
  /** t, by freedom. */
  mass: Float64Array;
}

export interface Layout extends Skeleton {
  /** By storey: the rows of nodes from its foot to its floor, with any between. */
  rows: Node[][][];
  /** Each pier's share of the mass. */
  shares: number[];
  places: Place[];
}

/**
 * @param loads The gravity load on each pier, in any proportion.
 * @param cuts The heights above a storey's foot at which the piers have further, massless nodes.
 */
export function buildSkeleton(
  building: Building,
  loads: number[] = [],
  cuts: (storey: number) => number[] = () => [],
): Layout {
  const places = pierPlaces(building);
  const sharesOf = (values: number[]): number[] =>
    values.map((value) => value / values.reduce((a, b) => a + b));
  const shares = sharesOf(building.piers.map((pier) => grossSection(pier, 0).area));
  const weights = loads.some((load) => load > 0) ? sharesOf(loads) : shares;
  const origin = places.reduce((sum, { axis }, pier) => sum + weights[pier] * axis, 0);
  let next = 0;
  const rowAt = (y: number): Node[] =>
    places.map(({ axis }) => ({
      x: axis - origin,
      y,
      freedoms: y === 0 ? [-1, -1, -1] : [next++, next++, next++],
    }));
  const levels = floorLevels(building);
  const nodes = [rowAt(0)];
  const rows = building.storeyHeights.map((_, storey) => {
    const between = cuts(storey).map((cut) => rowAt(levels[storey] + cut));
    nodes.push(rowAt(levels[storey + 1]));
    return [nodes[storey], ...between, nodes[storey + 1]];
  });
  const mass = new Float64Array(next);
  building.floorMasses.forEach((floorMass, storey) =>
    nodes[storey + 1].forEach(({ freedoms }, pier) => (mass[freedoms[0]] = floorMass * shares[pier])),
  );
  return { nodes, mass, rows, shares, places };
}

/** Where the axis of a bay's beams meets the piers' faces, at the top of a storey. */
export function beamEnds({ nodes, places }: Layout, storey: number, bay: number): [End, End] {
  const [left, right] = [places[bay], places[bay + 1]];
  return [
    { node: nodes[storey + 1][bay], dx: left.right - left.axis },
    { node: nodes[storey + 1][bay + 1], dx: right.left - right.axis },
  ];
}
