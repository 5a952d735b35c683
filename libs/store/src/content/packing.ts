// How motions and curves are kept as bytes.
import type { Curves } from '@spandrel/analyses';
import { deflateSync, inflateSync } from 'node:zlib';

export type Bytes = Uint8Array<ArrayBuffer>;

export function packSamples(samples: Float64Array): Bytes {
  const view = new DataView(new ArrayBuffer(samples.byteLength));
  samples.forEach((sample, i) => view.setFloat64(8 * i, sample, true));
  return new Uint8Array(view.buffer);
}

export function unpackSamples(bytes: Uint8Array): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return new Float64Array(bytes.byteLength / 8).map((_, i) => view.getFloat64(8 * i, true));
}

/** Curves are for drawing, so they keep six significant digits. */
export function packCurves(curves: Curves): Bytes {
  const json = JSON.stringify(curves, (_, value) =>
    typeof value === 'number' ? Number(value.toPrecision(6)) : value,
  );
  return new Uint8Array(deflateSync(json, { level: 1 }));
}

export function unpackCurves(bytes: Uint8Array): Curves {
  return JSON.parse(inflateSync(bytes).toString());
}
