import type { Line, Point } from '@spandrel/walls/points';
import type { ReactNode } from 'react';
import { formatNumber } from '../text/format';
import { boxAround, middle } from './outlines';

/** Pixels. */
export const BOARD = { width: 660, height: 400 };

/** m. What an empty board shows, and the least that any does. */
const EMPTY: Line = { from: [0, 0], to: [12, 12] };
const LEAST_SIDE = 6;

export interface BoardView {
  /** Pixels to a metre. */
  scale: number;
  toPixels(point: Point): Point;
  toMetres(pixels: Point): Point;
}

/** At a zoom of 1, the walls fit with room to draw around them. */
export function fitBoard(walls: Line[], zoom: number): BoardView {
  const box = walls.length ? boxAround(walls) : EMPTY;
  const [x, y] = middle(box);
  const [across, up] = [0, 1].map((axis) => Math.max(box.to[axis] - box.from[axis], LEAST_SIDE));
  const scale = (zoom * Math.min(BOARD.width / across, BOARD.height / up)) / 1.45;
  return {
    scale,
    toPixels: (point) => [
      BOARD.width / 2 + (point[0] - x) * scale,
      BOARD.height / 2 - (point[1] - y) * scale,
    ],
    toMetres: ([left, top]) => [x + (left - BOARD.width / 2) / scale, y - (top - BOARD.height / 2) / scale],
  };
}

/** Ruled lines with their coordinates, at least 36 pixels apart. */
export function BoardGrid({ view }: { view: BoardView }): ReactNode {
  const least = 36 / view.scale;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  const [low, high] = [view.toMetres([20, BOARD.height - 20]), view.toMetres([BOARD.width - 10, 10])];
  const [xs, ys] = [0, 1].map((axis) => {
    const first = Math.ceil(low[axis] / step);
    return Array.from({ length: Math.floor(high[axis] / step) - first + 1 }, (_, i) => (first + i) * step);
  });
  return (
    <g className="ruled" aria-hidden>
      {xs.map((x) => (
        <g key={x} transform={`translate(${view.toPixels([x, 0])[0]})`}>
          <line y2={BOARD.height - 16} />
          <text y={BOARD.height - 4} textAnchor="middle">
            {formatNumber(x, 6)}
          </text>
        </g>
      ))}
      {ys.map((y) => (
        <g key={y} transform={`translate(0 ${view.toPixels([0, y])[1]})`}>
          <line x1={24} x2={BOARD.width} />
          <text x={21} y={4} textAnchor="end">
            {formatNumber(y, 6)}
          </text>
        </g>
      ))}
    </g>
  );
}
