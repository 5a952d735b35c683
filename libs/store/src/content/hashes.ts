import type { Motion } from '@spandrel/motions';
import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';
import { packSamples } from './packing';

export function motionHash({ dt, samples }: Motion): string {
  return createHash('sha256').update(`${dt}:`).update(packSamples(samples)).digest('hex');
}

/** The address of a result: everything that it depends on, and nothing else. */
export function resultHash(content: {
  analysis: string;
  version: number;
  input: unknown;
  motion?: { hash: string; scale: number };
}): string {
  return createHash('sha256').update(stringify(content)).digest('hex');
}
