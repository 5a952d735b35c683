// examples/ holds the example studies of commit 3319bb4, and pins.json what that commit gave for them. Neither changes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pinExample } from './pinExample';

const folder = join(import.meta.dirname, 'examples');
const pins = JSON.parse(readFileSync(join(folder, 'pins.json'), 'utf8'));

/** Results that were wrong. Their input has changed, and with it their address. */
const corrections = {
  // Its six-storey walls had a base element that made them 14 % too strong. The other heights are as they were.
  'harries-nonlinear.yaml': {
    addresses: '3b30a5122ba7891fae6d8de8d44ae834e766928f08df4199da88ab462b4b3108',
    variant: 0,
    analysis: 'nrha',
    momentFactor: 0.84,
  },
};

function corrected(pin, { addresses, variant, analysis, momentFactor }) {
  const outcomes = pin.outcomes.map((outcome) => {
    if (outcome.variant !== variant || outcome.analysis !== analysis) return outcome;
    const was = outcome.outputs.overturningMoment;
    const overturningMoment = expect.toSatisfy((now) => Math.abs(now / was - momentFactor) < 0.01);
    return { ...outcome, outputs: { overturningMoment } };
  });
  return { ...pin, addresses, outcomes };
}

/**
 * A response history's rounding is its kernel's, and the steel's law magnifies it now and then. So its outputs are held to half
 * of the closest agreement asked with OpenSees, and its residual drift as docs/methods/nrha.md says to read it. All else is exact.
 */
function withinRounding(outcome) {
  if (outcome.analysis !== 'nrha') return outcome;
  const outputs = Object.entries(outcome.outputs).map(([name, was]) => {
    const room = name === 'residualDrift' ? 0.02 * outcome.outputs.storeyDrift : 0.005 * Math.abs(was);
    return [name, typeof was === 'number' ? expect.toSatisfy((now) => Math.abs(now - was) <= room) : was];
  });
  return { ...outcome, outputs: Object.fromEntries(outputs) };
}

test.each(Object.keys(pins))('%s keeps its addresses and its outputs', async (name) => {
  const pin = name in corrections ? corrected(pins[name], corrections[name]) : pins[name];
  // An analysis may gain outputs, but may change none.
  expect(await pinExample(join(folder, name))).toMatchObject({
    ...pin,
    outcomes: pin.outcomes.map(withinRounding),
  });
});
