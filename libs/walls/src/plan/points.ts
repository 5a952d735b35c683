// Points and directions in plan, in m.

export type Point = [x: number, y: number];

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Point, b: Point): number => Math.hypot(...minus(a, b));

export interface Line {
  from: Point;
  to: Point;
}

export function lineLength({ from, to }: Line): number {
  return distance(from, to);
}

/** The unit vector from its start toward its end. */
export function direction(line: Line): Point {
  const [x, y] = minus(line.to, line.from);
  return [x / lineLength(line), y / lineLength(line)];
}

export function pointAlong(line: Line, at: number): Point {
  const [x, y] = direction(line);
  return [line.from[0] + at * x, line.from[1] + at * y];
}

/** How far from a line's start a point lies, measured along the line. */
export function positionAlong(line: Line, point: Point): number {
  return dot(direction(line), minus(point, line.from));
}

/** From a point to the nearest one between a line's ends. */
export function distanceToLine(line: Line, point: Point): number {
  const at = Math.min(Math.max(positionAlong(line, point), 0), lineLength(line));
  return distance(point, pointAlong(line, at));
}

export function weightedCentre(points: Point[], weights: number[]): Point {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const mean = (axis: number): number =>
    points.reduce((sum, point, i) => sum + weights[i] * point[axis], 0) / total;
  return [mean(0), mean(1)];
}

/** A length as messages give it. */
export function showLength(metres: number): string {
  return Math.abs(metres) < 0.1 ? `${+(1000 * metres).toFixed(1)} mm` : `${+metres.toFixed(3)} m`;
}

export function showPoint([x, y]: Point): string {
  return `[${+x.toFixed(3)}, ${+y.toFixed(3)}]`;
}
