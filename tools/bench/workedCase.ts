// The case on which speed is stated: CW12-30 under 70 s of TCU065-E, in 7,000 steps.
import { readRecord, spectrumSchema, syntheticMotion, type Motion } from '@spandrel/motions';
import { analyse, sharedFile } from '@spandrel/testing';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';
import { SPECTRUM } from './measure';

export const WORKED = { preset: 'CW12-30', n0: 0.125, rhoM: 0.069, beta: 0.5 };
export const WORKED_RECORD = sharedFile('records/TCU065-E.ATH');

/** Without the record, a synthetic motion stands in, as in `workedRecord`. */
export function workedMotion(): Motion {
  return existsSync(WORKED_RECORD)
    ? readRecord(readFileSync(WORKED_RECORD), { unit: 'g', dt: 0.005 })
    : syntheticMotion(spectrumSchema.parse(SPECTRUM), 1);
}

/** The least processor time (s) of some response histories in this thread, after one to warm it. */
export function nrhaSeconds(design: object, setting: { motion: Motion; options?: object }, runs = 3): number {
  const times = Array.from({ length: runs + 1 }, () => {
    const start = process.cpuUsage();
    const { status, reason } = analyse('nrha', design, setting);
    if (status !== 'ok') throw new Error(`the run ended ${status}: ${reason}`);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  });
  return Math.min(...times.slice(1));
}
