// How motions and curves are kept as bytes.
import type { Curves } from '@spandrel/analyses';
import type { Motion } from '@spandrel/motions';
import { deflateSync, inflateSync } from 'node:zlib';

export type Bytes = Uint8Array<ArrayBuffer>;

function packSamples(samples: Float64Array): Bytes {
  const view = new DataView(new ArrayBuffer(samples.byteLength));
  samples.forEach((sample, i) => view.setFloat64(8 * i, sample, true));
  return new Uint8Array(view.buffer);
}

function unpackSamples(bytes: Uint8Array): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return new Float64Array(bytes.byteLength / 8).map((_, i) => view.getFloat64(8 * i, true));
}

export function packMotion({ dt, samples, y }: Motion): { dt: number; samples: Bytes; y?: Bytes } {
  return { dt, samples: packSamples(samples), y: y && packSamples(y) };
}

export function unpackMotion({
  dt,
  samples,
  y,
}: {
  dt: number;
  samples: Uint8Array;
  y?: Uint8Array | null;
}): Motion {
  return { dt, samples: unpackSamples(samples), ...(y && { y: unpackSamples(y) }) };
}

/** Curves with each list of numbers replaced by its place among the distinct lists, and those lists' lengths. */
interface Outline {
  curves: Record<string, { name: string; x: number; y: number }[]>;
  lengths: number[];
}

type List = (number | null)[];

let lastOutline = { text: '', bytes: Buffer.alloc(0) };

/** One run after another has the same outline, and starting zlib costs more than a quick analysis. */
function deflateOutline(text: string): Buffer {
  if (text !== lastOutline.text) lastOutline = { text, bytes: deflateSync(text, { level: 1 }) };
  return lastOutline.bytes;
}

/**
 * Curves are for drawing, so they keep six significant digits, as single-precision numbers; NaN lifts the pen.
 * The bytes are the outline's size, the outline as deflated JSON, and the numbers, which hardly deflate.
 */
export function packCurves(curves: Curves): Bytes {
  const places = new Map<List, number>();
  const placeOf = (list: List): number => places.get(list) ?? places.set(list, places.size).size - 1;
  const outline: Outline = { curves: {}, lengths: [] };
  for (const [key, lines] of Object.entries(curves))
    outline.curves[key] = lines.map((line) => ({ ...line, x: placeOf(line.x), y: placeOf(line.y) }));
  outline.lengths = [...places.keys()].map((list) => list.length);

  const head = deflateOutline(JSON.stringify(outline));
  let at = 4 + head.length;
  // Small ones share a pool, which spares the garbage collector. Every byte is written below.
  const bytes = Buffer.allocUnsafe(outline.lengths.reduce((size, length) => size + 4 * length, at));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  view.setUint32(0, head.length, true);
  bytes.set(head, 4);
  for (const list of places.keys())
    for (let i = 0; i < list.length; i++, at += 4) view.setFloat32(at, list[i] ?? NaN, true);
  return bytes;
}

/** Curves of no more numbers than this take less room than a run's outputs, and may have cost many runs, as ida's do. */
const FEW_NUMBERS = 80;

/** The bytes to store of some curves, if any. */
export function packKeptCurves(curves: Curves, keep?: 'peaks'): Bytes | undefined {
  if (!keep) return packCurves(curves);
  let numbers = 0;
  for (const { x, y } of Object.values(curves).flat()) numbers += x.length + y.length;
  return numbers <= FEW_NUMBERS ? packCurves(curves) : undefined;
}

export function unpackCurves(bytes: Uint8Array): Curves {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = 4 + view.getUint32(0, true);
  const { curves, lengths }: Outline = JSON.parse(inflateSync(bytes.subarray(4, at)).toString());
  const lists = lengths.map((length) => {
    const list: List = [];
    for (; list.length < length; at += 4) {
      const value = view.getFloat32(at, true);
      list.push(Number.isFinite(value) ? Number(value.toPrecision(6)) : null);
    }
    return list;
  });
  return Object.fromEntries(
    Object.entries(curves).map(([key, lines]) => [
      key,
      lines.map((line) => ({ ...line, x: lists[line.x], y: lists[line.y] })),
    ]),
  );
}
