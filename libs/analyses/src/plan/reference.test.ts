import { pairMotions, readRecord, scaledMotion } from '@spandrel/motions';
import {
  analyse,
  expectClose,
  referencePlans,
  referenceTable,
  sharedFile,
  withShared,
} from '@spandrel/testing';
import { designSchema, parsePlan } from '@spandrel/walls';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { limitMoment } from './limitMoment';

const plans = referencePlans();
const SENSES = { '+x': [1, 0], '-x': [-1, 0], '+y': [0, 1], '-y': [0, -1] };

test.each(referenceTable('plan-limit-moments.csv'))('the limit moments of $design', (row) => {
  const plan = parsePlan(designSchema.parse(plans[row.design]));
  for (const [label, along] of Object.entries(SENSES))
    expectClose(limitMoment(plan, along).moment, row[label], 0.03, { label });
  const { outputs } = analyse('capacity', plans[row.design]);
  expectClose(outputs.momentCapacityX, Math.min(row['+x'], row['-x']), 0.03);
  expectClose(outputs.momentCapacityY, Math.min(row['+y'], row['-y']), 0.03);
});

const plainTolerance = (name: string) =>
  /^period/.test(name) ? 0.001 : /^(overturning|roofDisplacement)/.test(name) ? 0.01 : 0.03;
const openSeesTolerance = (name: string) =>
  /^period/.test(name)
    ? 0.01
    : /^(overturning|roofDisplacement|storeyDrift|coreShear)/.test(name)
      ? 0.04
      : 0.15;

test.runIf(withShared).each(referenceTable('plan-peaks.csv'))('the peaks of $design under $x', (row) => {
  const { design, x, y, scale, ...expected } = row;
  const [along, across] = [x, y].map((file) => readRecord(readFileSync(sharedFile(`records/p695/${file}`))));
  const { outputs, curves, status } = analyse('nrha', plans[design], {
    motion: scaledMotion(pairMotions(along, across), scale),
  });
  expect(status).toBe('ok');
  const openSees = referenceTable('plan-peaks-opensees.csv').find(
    (other) => other.design === design && other.x === x,
  );
  for (const [label, value] of Object.entries(expected)) {
    expectClose(outputs[label], value, plainTolerance(label), { label });
    expectClose(outputs[label], openSees[label], openSeesTolerance(label), { label });
  }
  expect(outputs.energyError).toBeLessThan(0.01);

  if (!x.startsWith('RSN960')) return;
  const history = referenceTable('plan-lopsided-roof-history.csv');
  const series = [...curves.roofHistory, ...curves.twistHistory];
  ['x', 'y', 'twist'].forEach((label, motion) => {
    const peak = Math.max(...history.map((point) => Math.abs(point[label])));
    for (const point of history) {
      const at = series[motion].x.findIndex((time) => Math.abs(time - point.time) < 1e-6);
      expectClose(series[motion].y[at], point[label], 0.02, { label, scale: peak });
    }
  });
});
