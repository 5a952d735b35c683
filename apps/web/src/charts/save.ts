// Saves what a page shows as files.
import { wrapped } from '../text/format';
import { captionText, type Caption } from '../view/Caption';
import { toCsv, type Cell } from './csv';
import type { EChartsType } from './echarts';
import { paintMarks, type Marks } from './Marks';
import { FONT, INK, MUTED } from './palette';

/** Letters. File systems take 255 bytes. */
const MOST_NAME = 120;

export function saveFile(name: string, extension: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  const download = `${name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(-MOST_NAME)}.${extension}`;
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** With a byte order mark, by which Excel knows that the units are in UTF-8. */
export function saveCsv(name: string, rows: Cell[][]): void {
  saveFile(name, 'csv', `\uFEFF${toCsv(rows)}`);
}

/** A chart at twice its size, under its title and caption, and over its note. */
export function saveImage(
  chart: EChartsType,
  { title, caption, note = '', marks }: { title: string; caption: Caption; note?: string; marks?: Marks },
): void {
  const picture = chart.renderToCanvas({ pixelRatio: 2 });
  const [captions, notes] = [captionText(caption), note].map((text) => wrapped(text, picture.width / 11.5));
  const [margin, head] = [24, 72 + 30 * captions.length];
  const canvas = Object.assign(document.createElement('canvas'), {
    width: picture.width + 2 * margin,
    height: picture.height + head + margin + 30 * notes.length,
  });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  Object.assign(pen, { fillStyle: 'white' }).fillRect(0, 0, canvas.width, canvas.height);
  if (marks) {
    const layer = document.createElement('canvas');
    paintMarks(layer, marks, chart, 2);
    pen.drawImage(layer, margin, head);
  }
  pen.drawImage(picture, margin, head);
  Object.assign(pen, { fillStyle: INK, font: `600 26px ${FONT}` }).fillText(title, margin, 46, picture.width);
  Object.assign(pen, { fillStyle: MUTED, font: `22px ${FONT}` });
  captions.forEach((line, i) => pen.fillText(line, margin, 48 + 30 * (i + 1), picture.width));
  notes.forEach((line, i) => pen.fillText(line, margin, head + picture.height + 30 * (i + 1), picture.width));
  canvas.toBlob((image) => image && saveFile(`${caption.subject} ${title}`, 'png', image));
}
