// The heat map's cells, their marks, and the key to their colours.
import { color } from 'echarts/core';
import type { Scale } from '../charts/Marks';
import { FONT, INK, MUTED, RAMP } from '../charts/palette';
import { VERDICTS } from '../results/verdicts';
import { formatNumber } from '../text/format';
import { traceOutline, type HeatCell } from './heatCells';

type Pen = CanvasRenderingContext2D;

const NO_VALUE = '#eceef1';
const VEIL = '#ffffffb8';
const KEY_LENGTH = 110;

export interface HeatPicture {
  cells: HeatCell[];
  /** Those outside the selection. */
  veiled: HeatCell[];
  /** The means at the two ends of the ramp of colours. */
  extent: [number, number];
  /** Whether the study has limits to meet. */
  limited: boolean;
}

/** In the upper right corner of a chart of some width. */
export function paintKey(pen: Pen, width: number, title: string, [least, most]: [number, number]): void {
  Object.assign(pen, { font: `11px ${FONT}`, textAlign: 'right', textBaseline: 'middle', fillStyle: MUTED });
  const end = width - 14 - pen.measureText(formatNumber(most)).width;
  const start = end - KEY_LENGTH;
  pen.fillText(formatNumber(most), width - 8, 9);
  pen.fillText(`${title}    ${formatNumber(least)}`, start - 6, 9, start - 6);
  const ramp = pen.createLinearGradient(start, 0, end, 0);
  RAMP.forEach((colour, i) => ramp.addColorStop(i / (RAMP.length - 1), colour));
  pen.fillStyle = ramp;
  pen.fillRect(start, 4, KEY_LENGTH, 9);
}

export function paintCells(pen: Pen, [x, y]: Scale[], { cells, veiled, extent, limited }: HeatPicture): void {
  const [left, top] = [x, y].map(
    ({ origin, step }) =>
      (place: number) =>
        origin + step * place,
  );
  const seam = Math.min(x.step, -y.step) > 20 ? 1 : 0;
  function fill({ column, row }: HeatCell, colour: string): void {
    // On whole pixels, so that the seams are even.
    const [x1, x2, y1, y2] = [left(column - 0.5), left(column + 0.5), top(row + 0.5), top(row - 0.5)].map(
      Math.round,
    );
    pen.fillStyle = colour;
    pen.fillRect(x1, y1, x2 - x1 - seam, y2 - y1 - seam);
  }
  function stroke(sides: number[][], colour: string, width: number): void {
    pen.beginPath();
    for (const [x1, y1, x2, y2] of sides) {
      pen.moveTo(left(x1), top(y1));
      pen.lineTo(left(x2), top(y2));
    }
    Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineCap: 'square' }).stroke();
  }

  const [least, most] = extent;
  for (const cell of cells) {
    const share = most > least ? (cell.mean - least) / (most - least) : 0.5;
    fill(cell, Number.isNaN(cell.mean) ? NO_VALUE : color.lerp(share, RAMP));
  }

  const size = Math.min(7, 0.24 * Math.min(x.step, -y.step));
  const meeting = cells.filter((cell) => limited && cell.meeting > 0);
  pen.fillStyle = INK;
  for (const { column, row, meeting: some, count } of meeting) {
    pen.beginPath();
    pen.arc(left(column), top(row), Math.max(1, size * Math.sqrt(some / count)), 0, 2 * Math.PI);
    pen.fill();
  }
  const [dx, dy] = [size / x.step, size / y.step];
  const crosses = cells
    .filter(({ failed, count }) => failed === count)
    .flatMap(({ column, row }) => [dy, -dy].map((dy) => [column - dx, row - dy, column + dx, row + dy]));
  stroke(crosses, VERDICTS.collapsed.colour, 1.2);

  for (const cell of veiled) fill(cell, VEIL);
  stroke(traceOutline(meeting.filter((cell) => cell.meeting === cell.count)), INK, 2);
}
