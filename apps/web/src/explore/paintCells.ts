// The heat map's cells, their marks, and the key to their colours.
import { color } from 'echarts/core';
import type { Scale } from '../charts/Marks';
import { FAILED, FONT, INK, MUTED, RAMP } from '../charts/palette';
import { describeFailed } from '../results/failures';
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

function hatching(pen: Pen): CanvasPattern {
  const tile = Object.assign(document.createElement('canvas'), { width: 6, height: 6 });
  const tilePen = Object.assign(tile.getContext('2d') as Pen, { fillStyle: FAILED });
  for (let i = 0; i < 6; i++) tilePen.fillRect(i, 5 - i, 1, 1);
  return pen.createPattern(tile, 'repeat') as CanvasPattern;
}

/** In words, or else as a fraction, if either fits so many pixels. */
function paintFailedCount(pen: Pen, { failed, count }: HeatCell, [x, y]: number[], room: number): void {
  Object.assign(pen, { font: `600 10px ${FONT}`, textAlign: 'center', textBaseline: 'middle' });
  const text = [describeFailed(failed, count), `${failed}/${count}`].find(
    (each) => pen.measureText(each).width + 4 < room,
  );
  if (!text) return;
  const width = pen.measureText(text).width + 4;
  Object.assign(pen, { fillStyle: FAILED }).fillRect(x - width / 2, y - 6, width, 12);
  Object.assign(pen, { fillStyle: 'white' }).fillText(text, x, y + 0.5);
}

export function paintCells(pen: Pen, [x, y]: Scale[], { cells, veiled, extent, limited }: HeatPicture): void {
  const [left, top] = [x, y].map(
    ({ origin, step }) =>
      (place: number) =>
        origin + step * place,
  );
  const seam = Math.min(x.step, -y.step) > 20 ? 1 : 0;
  function fill({ column, row }: HeatCell, colour: string | CanvasPattern): void {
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

  const failing = cells.filter(({ failed }) => failed > 0);
  const hatch = hatching(pen);
  for (const cell of failing) {
    // The more of a cell failed, the darker it is.
    fill(cell, color.modifyAlpha(FAILED, 0.1 + (0.5 * cell.failed) / cell.count));
    fill(cell, hatch);
  }

  const size = Math.min(7, 0.24 * Math.min(x.step, -y.step));
  const meeting = cells.filter((cell) => limited && cell.meeting > 0);
  pen.fillStyle = INK;
  for (const { column, row, meeting: some, count } of meeting) {
    pen.beginPath();
    pen.arc(left(column), top(row), Math.max(1, size * Math.sqrt(some / count)), 0, 2 * Math.PI);
    pen.fill();
  }
  for (const cell of -y.step >= 12 ? failing : []) {
    const below = limited && cell.meeting > 0 ? Math.min(size + 8, -y.step / 2 - 6) : 0;
    paintFailedCount(pen, cell, [left(cell.column), top(cell.row) + below], x.step);
  }

  for (const cell of veiled) fill(cell, VEIL);
  stroke(traceOutline(meeting.filter((cell) => cell.meeting === cell.count)), INK, 2);
}
