// Meshes all panels on one grid, whose lines pass through every edge, so that their nodes meet.
import { planeAxes, rectangleSides, type Point, type ShellMesh } from '@spandrel/mechanics';
import { distinct, lineAt } from './gridLines';
import type { Extent, Panels } from './Panels';

export interface Fineness {
  /** The longest side of an element (m), before each is split into `split` × `split`. */
  size: number;
  split: number;
}

export interface PanelMesh extends ShellMesh {
  /** At each node (t). */
  masses: number[];
}

/** Along one axis: the panels' and openings' edges, and how many elements lie before each. */
interface Ruler {
  edges: number[];
  before: number[];
}

function buildRulers({ panels, kind }: Panels, { size, split }: Fineness): Ruler[] {
  const extents = panels.flatMap((panel) => [panel, ...panel.holes]);
  // A pier one element wide could not bend. A box has too many edges to give every gap two.
  const least = kind === 'wall' ? 2 : 1;
  return [0, 1, 2].map((axis) => {
    const edges = distinct(extents.flatMap(({ low, high }) => [low[axis], high[axis]]));
    const before = [0];
    for (let i = 1; i < edges.length; i++)
      before.push(
        before[i - 1] + split * Math.max(least, Math.ceil((edges[i] - edges[i - 1]) / size - 1e-9)),
      );
    return { edges, before };
  });
}

/** An extent in grid lines. */
function onGrid({ low, high }: Extent, rulers: Ruler[]): number[][] {
  return [low, high].map((corner) =>
    rulers.map(({ edges, before }, axis) => before[lineAt(edges, corner[axis])]),
  );
}

function meshLines({ edges, before }: Ruler): number[] {
  const lines = edges.slice(1).flatMap((end, i) => {
    const parts = before[i + 1] - before[i];
    return Array.from({ length: parts }, (_, k) => edges[i] + (end - edges[i]) * (k / parts));
  });
  return [...lines, edges[edges.length - 1]];
}

/** How many elements the mesh would have with its openings filled. It builds nothing. */
export function grossElements(structure: Panels, fineness: Fineness): number {
  const rulers = buildRulers(structure, fineness);
  return structure.panels.reduce((sum, panel) => {
    const [low, high] = onGrid(panel, rulers);
    const [a, b] = planeAxes(panel.normal);
    return sum + (high[a] - low[a]) * (high[b] - low[b]);
  }, 0);
}

/** A split mesh has a node at exactly every point where the unsplit one has. */
export function meshPanels(structure: Panels, fineness: Fineness): PanelMesh {
  const rulers = buildRulers(structure, fineness);
  const lines = rulers.map(meshLines);
  const mesh: PanelMesh = { nodes: [], elements: [], masses: [] };
  const numbers = new Map<number, number>();
  const nodeAt = ([i, j, k]: number[]): number => {
    const key = (k * lines[1].length + j) * lines[0].length + i;
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, mesh.nodes.length);
    mesh.masses.push(0);
    return mesh.nodes.push([lines[0][i], lines[1][j], lines[2][k]] satisfies Point) - 1;
  };

  for (const panel of structure.panels) {
    const { normal, plate } = panel;
    const [a, b] = planeAxes(normal);
    const [low, high] = onGrid(panel, rulers);
    const holes = panel.holes.map((hole) => onGrid(hole, rulers));
    const corner = (i: number, j: number): number => nodeAt(low.with(a, i).with(b, j));
    for (let i = low[a]; i < high[a]; i++)
      for (let j = low[b]; j < high[b]; j++) {
        if (holes.some(([from, to]) => i >= from[a] && i < to[a] && j >= from[b] && j < to[b])) continue;
        const element = {
          normal,
          plate,
          nodes: [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)],
        };
        const [first, second] = rectangleSides(mesh, element);
        for (const node of element.nodes) mesh.masses[node] += (panel.mass * first * second) / 4;
        mesh.elements.push(element);
      }
  }
  if (structure.topMass > 0)
    topShares(mesh).forEach((share, node) => (mesh.masses[node] += share * structure.topMass));
  return mesh;
}

/** Each node's share of the top edge of a single wall. */
export function topShares({ nodes, elements }: ShellMesh): number[] {
  const top = nodes.reduce((most, [, , z]) => Math.max(most, z), 0);
  const lengths = nodes.map(() => 0);
  for (const element of elements) {
    const edge = element.nodes.filter((node) => nodes[node][2] === top);
    for (const node of edge) lengths[node] += Math.abs(nodes[edge[1]][0] - nodes[edge[0]][0]);
  }
  return tributaryShares(lengths);
}

export function tributaryShares(values: number[]): number[] {
  const total = values.reduce((sum, value) => sum + value);
  return values.map((value) => value / total);
}
