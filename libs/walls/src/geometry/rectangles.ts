/** From the corner (x, y), `length` along x and `width` along y. */
export interface Rectangle {
  x: number;
  y: number;
  length: number;
  width: number;
}

/** Concrete of one width, between two positions along the load. */
export interface Piece {
  from: number;
  to: number;
  width: number;
}

/** Lengths (m) closer than this are equal. */
export const TOUCHING = 1e-9;

function shareAnEdge(a: Rectangle, b: Rectangle): boolean {
  const along = Math.min(a.x + a.length, b.x + b.length) - Math.max(a.x, b.x);
  const across = Math.min(a.y + a.width, b.y + b.width) - Math.max(a.y, b.y);
  return Math.min(along, across) > -TOUCHING && Math.max(along, across) > TOUCHING;
}

export function areJoined(rectangles: Rectangle[]): boolean {
  const reached = new Set([rectangles[0]]);
  for (const one of reached) for (const other of rectangles) if (shareAnEdge(one, other)) reached.add(other);
  return reached.size === rectangles.length;
}

/** The stretches between neighbouring positions. */
export function splitIntervals(positions: number[]): { from: number; to: number }[] {
  return positions
    .toSorted((a, b) => a - b)
    .flatMap((to, i, sorted) => (to - sorted[i - 1] > TOUCHING ? { from: sorted[i - 1], to } : []));
}

/** What is left of a rectangle outside the others. */
export function uncovered({ x, y, length, width }: Rectangle, others: Rectangle[]): Piece[] {
  const within = (start: number, size: number, edges: number[]): { from: number; to: number }[] =>
    splitIntervals([start, start + size, ...edges.filter((edge) => edge > start && edge < start + size)]);
  const holds = (start: number, size: number, { from, to }: { from: number; to: number }): boolean =>
    Math.abs(from + to - 2 * start - size) < size;
  const rows = within(
    y,
    width,
    others.flatMap((other) => [other.y, other.y + other.width]),
  );
  return within(
    x,
    length,
    others.flatMap((other) => [other.x, other.x + other.length]),
  )
    .map((column) => {
      const covers = others.filter((other) => holds(other.x, other.length, column));
      const free = rows.filter((row) => !covers.some((other) => holds(other.y, other.width, row)));
      return { ...column, width: free.reduce((sum, row) => sum + row.to - row.from, 0) };
    })
    .filter((piece) => piece.width > 0);
}
