// examples/ holds the example studies of commit 3319bb4, and pins.json what that commit gave for them. Neither changes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pinExample } from './pinExample';

const folder = join(import.meta.dirname, 'examples');
const pins = JSON.parse(readFileSync(join(folder, 'pins.json'), 'utf8'));

test.each(Object.keys(pins))('%s keeps its addresses and its outputs', async (name) => {
  // An analysis may gain outputs, but may change none.
  expect(await pinExample(join(folder, name))).toMatchObject(pins[name]);
});
