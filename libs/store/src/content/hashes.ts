import { sortedJsonWriter } from '@spandrel/base';
import type { Motion } from '@spandrel/motions';
import { createHash, hash as hashOnce } from 'node:crypto';
import { packMotion } from './packing';

export function motionHash(motion: Motion): string {
  const { dt, samples, y } = packMotion(motion);
  const hash = createHash('sha256')
    .update(`${y ? 'pair ' : ''}${dt}:`)
    .update(samples);
  return (y ? hash.update(y) : hash).digest('hex');
}

/** By analysis. */
const inputWriters = new Map<string, ReturnType<typeof sortedJsonWriter>>();
const sortedJson = sortedJsonWriter();

/** The one text of an analysis's input, whatever the order of its keys. It is both hashed and sent to the workers. */
export function inputText(input: unknown, analysis = ''): string {
  const write = inputWriters.get(analysis) ?? sortedJsonWriter();
  inputWriters.set(analysis, write);
  return write(input) ?? 'null';
}

/** The address of a result: everything that it depends on, and nothing else. `input` is an inputText. */
export function resultHash(content: {
  analysis: string;
  version: number;
  fingerprint?: string;
  input: string;
  motion?: { hash: string; scale: number };
  /** For a summary: its cases, each with the addresses of its results. */
  cases?: object[];
}): string {
  const { analysis, version, fingerprint, input, motion, cases } = content;
  const field = (key: string, value: unknown): string => (value ? `,"${key}":${sortedJson(value)}` : '');
  const optional = field('motion', motion) + field('cases', cases) + field('fingerprint', fingerprint);
  const text = `{"analysis":${JSON.stringify(analysis)},"input":${input}${optional},"version":${version}}`;
  return hashOnce('sha256', text);
}
