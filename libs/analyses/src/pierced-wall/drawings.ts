// Line drawings of a mesh, its mode shapes and its cracks.
import {
  planeAxes,
  rectangleCentre,
  rectangleSides,
  type Axis,
  type Cracking,
  type Rectangle,
  type ShellMesh,
} from '@spandrel/mechanics';
import type { Series } from '../Analysis';

type Place = readonly number[];

/** Cracks narrower than the first of these (m) are not drawn, and those past the second are wide. */
const VISIBLE = 5e-5;
const WIDE = 1e-3;
/** A mode shape's largest displacement, over the sum of the length and the height. */
const MODE_SCALE = 0.06;

function toSeries(name: string, lines: Place[][]): Series {
  const along = (axis: number): Series['x'] =>
    lines.flatMap((line) => [...line.map((place) => Math.round(1000 * place[axis]) / 1000 || 0), null]);
  return { name, x: along(0), y: along(1) };
}

/** The sides of some elements as chains of nodes; with `outline`, only sides that one element has. */
function joinSegments({ nodes }: ShellMesh, elements: Rectangle[], outline = false): number[][] {
  const onward = [0, 1, 2].map(() => new Map<number, number>());
  for (const {
    nodes: [p, q, r, s],
  } of elements)
    for (const [from, to] of [
      [p, q],
      [s, r],
      [p, s],
      [q, r],
    ]) {
      const sides = onward[nodes[from].findIndex((value, axis) => value !== nodes[to][axis])];
      if (outline && sides.has(from)) sides.delete(from);
      else sides.set(from, to);
    }
  return onward.flatMap((sides) => {
    const reached = new Set(sides.values());
    return [...sides.keys()]
      .filter((start) => !reached.has(start))
      .map((start) => {
        const chain = [];
        for (let node: number | undefined = start; node !== undefined; node = sides.get(node))
          chain.push(node);
        return chain;
      });
  });
}

/** y recedes up and to the right. A flat wall is seen square on. */
const oblique = ([x, y, z]: Place): Place => [x + 0.5 * y, z + 0.35 * y];

/** The walls at the front and on the right, and the roof, each apart. `turned` is the view with x and y exchanged. */
function findFaces({ nodes, elements }: ShellMesh, turned = false): Rectangle[][] {
  return (turned ? [-1, 1, 1] : [1, -1, 1]).map((towards, normal) => {
    const facing = elements.filter((element) => element.normal === normal);
    const depth = (element: Rectangle): number => towards * nodes[element.nodes[0]][normal];
    const nearest = facing.reduce((most, element) => Math.max(most, depth(element)), -Infinity);
    return facing.filter((element) => depth(element) === nearest);
  });
}

const ends = (chain: number[]): number[] => [chain[0], chain[chain.length - 1]];

export function meshDrawing(mesh: ShellMesh): Series[] {
  const lines = joinSegments(mesh, findFaces(mesh).flat()).map((chain) =>
    ends(chain).map((node) => oblique(mesh.nodes[node])),
  );
  return [toSeries('Elements', lines)];
}

/** `shape` holds each node's translations. Motion along y is seen `turned`, so that it runs across the page. */
export function modeDrawing(mesh: ShellMesh, shape: Place[], turned: boolean): Series[] {
  const size = mesh.nodes.reduce((most, [x, , z]) => Math.max(most, x + z), 0);
  const scale = (MODE_SCALE * size) / shape.reduce((most, each) => Math.max(most, Math.hypot(...each)), 0);
  const view = turned ? ([x, y, z]: Place): Place => oblique([y, x, z]) : oblique;
  const moved = (node: number): Place =>
    view(mesh.nodes[node].map((value, axis) => value + scale * shape[node][axis]));
  const faces = findFaces(mesh, turned);
  const outlines = faces.flatMap((face) => joinSegments(mesh, face, true));
  return [
    toSeries(
      'Mode shape',
      joinSegments(mesh, faces.flat()).map((chain) => chain.map(moved)),
    ),
    toSeries(
      'At rest',
      outlines.map((chain) => ends(chain).map((node) => view(mesh.nodes[node]))),
    ),
  ];
}

/** The elevations of the walls with one normal, one above another, with a stroke along each element's widest crack. */
export function crackDrawing(mesh: ShellMesh, cracking: Cracking[], normal: Axis, height: number): Series[] {
  const walls = mesh.elements.filter((element) => element.normal === normal);
  const planes = [...new Set(walls.map(({ nodes }) => mesh.nodes[nodes[0]][normal]))].sort((a, b) => a - b);
  const view = (place: Place, plane: number): Place => [
    place[1 - normal],
    place[2] + 1.2 * height * planes.indexOf(plane),
  ];
  const [fine, wide, crushed]: Place[][][] = [[], [], []];

  mesh.elements.forEach((element, i) => {
    if (element.normal !== normal) return;
    const centre = rectangleCentre(mesh, element);
    const [a, b] = planeAxes(normal);
    const sides = rectangleSides(mesh, element);
    const stroke = (angle: number): Place[] => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const reach = 0.45 / Math.hypot(cos / sides[0], sin / sides[1]);
      return [-reach, reach].map((t) =>
        view(
          centre.with(a, centre[a] + t * cos).with(b, centre[b] + t * sin),
          mesh.nodes[element.nodes[0]][normal],
        ),
      );
    };
    const { width, angle } = cracking[i];
    if (cracking[i].crushed) crushed.push(stroke(Math.PI / 4), stroke(-Math.PI / 4));
    else if (width >= VISIBLE) (width >= WIDE ? wide : fine).push(stroke(angle + Math.PI / 2));
  });
  const outline = joinSegments(mesh, walls, true).map((chain) =>
    ends(chain).map((node) => view(mesh.nodes[node], mesh.nodes[node][normal])),
  );
  return [
    toSeries('Outline', outline),
    toSeries('Cracks of 0.05 to 1 mm', fine),
    toSeries('Cracks over 1 mm', wide),
    toSeries('Crushing', crushed),
  ].filter(({ x }) => x.length > 0);
}
