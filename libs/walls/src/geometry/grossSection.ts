import { atStorey } from '../design/overHeight';
import { rectanglesAt, SHAPES, type NamedShape, type Outline } from './Outline';
import { uncovered, type Piece, type Rectangle } from './rectangles';

/** One straight wall of a pier: a web runs along the load, and a flange across it. */
export interface Wall extends Rectangle {
  isFlange: boolean;
  /** What it adds to the section. */
  pieces: Piece[];
}

/** A pier's concrete at one storey, in m, as if it faced right. Positions have the origin of its description. */
export interface GrossSection {
  walls: Wall[];
  area: number;
  centroid: number;
  /** About the centroid. */
  inertia: number;
  /** The webs, over the pier's whole length. */
  shearArea: number;
  back: number;
  front: number;
  /** Of the thinnest web. */
  thickness: number;
}

/** Centre-line walls are thin ones: each has its whole length, and their overlap stands for the corner. */
function namedWalls(outline: NamedShape, storey: number): Wall[] {
  const { shape, centreLine, length, flange } = outline;
  const { webs, flanges } = SHAPES[shape];
  const t = atStorey(outline.thickness, storey);
  const tf = atStorey(outline.flangeThickness ?? outline.thickness, storey);
  const wall = (isFlange: boolean, x: number, along: number, y: number, width: number): Wall => ({
    x,
    y,
    length: along,
    width,
    isFlange,
    pieces: [{ from: x, to: x + along, width }],
  });
  const inset = centreLine || !flanges ? 0 : tf;
  const side = (centreLine ? flange : flange - t) / 2;
  const webLines = webs === 2 ? [-side, side] : [shape === 'L' ? -side : 0];
  const flangeLines = [inset / 2, length - inset / 2].slice(0, flanges);
  return [
    ...flangeLines.map((line) => wall(true, line - tf / 2, tf, -flange / 2, flange)),
    ...webLines.map((line) => wall(false, inset, length - flanges * inset, line - t / 2, t)),
  ];
}

/** Where rectangles overlap, the concrete counts once: with a flange before a web, then with the first. */
function unitedWalls(rectangles: Rectangle[]): Wall[] {
  return rectangles
    .map((rectangle) => ({ ...rectangle, isFlange: rectangle.width > rectangle.length }))
    .sort((a, b) => Number(b.isFlange) - Number(a.isFlange))
    .map((wall, i, all) => ({ ...wall, pieces: uncovered(wall, all.slice(0, i)) }));
}

function unitedShearArea(walls: Wall[]): number {
  const webs = walls.filter((wall) => !wall.isFlange);
  return (webs.length ? webs : walls)
    .flatMap((wall, i, all) => uncovered(wall, all.slice(0, i)))
    .reduce((sum, { from, to, width }) => sum + width * (to - from), 0);
}

/** A sweep of strengths asks for the same few again and again. */
const recent: { sizes: unknown[]; section: GrossSection }[] = [];
const MOST_RECENT = 8;

/** Sections that are alike may be one object. */
export function grossSection(outline: Outline, storey: number): GrossSection {
  if (outline.shape === 'rectangles') return measureSection(outline, storey);
  const { shape, centreLine, length, flange, thickness, flangeThickness = thickness } = outline;
  const sizes = [
    shape,
    centreLine,
    length,
    flange,
    atStorey(thickness, storey),
    atStorey(flangeThickness, storey),
  ];
  const known = recent.find((each) => each.sizes.every((size, i) => size === sizes[i]));
  if (known) return known.section;
  if (recent.unshift({ sizes, section: measureSection(outline, storey) }) > MOST_RECENT) recent.pop();
  return recent[0].section;
}

function measureSection(outline: Outline, storey: number): GrossSection {
  const united = outline.shape === 'rectangles';
  const walls = united ? unitedWalls(rectanglesAt(outline, storey)) : namedWalls(outline, storey);
  let area = 0,
    first = 0,
    second = 0,
    back = Infinity,
    front = -Infinity;
  for (const { pieces } of walls) {
    for (const { from, to, width } of pieces) {
      area += width * (to - from);
      first += (width * (to * to - from * from)) / 2;
      second += (width * (to * to * to - from * from * from)) / 3;
      back = Math.min(back, from);
      front = Math.max(front, to);
    }
  }
  const webs = walls.filter((wall) => !wall.isFlange);
  const thickness = Math.min(...(webs.length ? webs : walls).map((wall) => wall.width));
  return {
    walls,
    area,
    centroid: first / area,
    inertia: second - (first * first) / area,
    shearArea: united ? unitedShearArea(walls) : webs.length * outline.length * thickness,
    back,
    front,
    thickness,
  };
}
