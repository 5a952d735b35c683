// Describing the runs takes as long as fitting a network to them, so the descriptions are kept between trainings.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import type { Sample } from './samples';

/** The first so many buildings are described again, and any change in them voids the file. */
const CHECKED = 20;

export async function keptDescriptions<Description>(
  file: string,
  samples: Sample[],
  describe: (sample: Sample) => Promise<Description>,
): Promise<Description[]> {
  const kept: Description[] = existsSync(file) ? deserialize(readFileSync(file)) : [];
  const all: Description[] = [];
  for (const [i, sample] of samples.entries()) {
    if (i === CHECKED && !isDeepStrictEqual(all, kept.slice(0, CHECKED))) kept.length = 0;
    all.push((i >= CHECKED && kept[i]) || (await describe(sample)));
  }
  if (all.length > kept.length) writeFileSync(file, serialize(all));
  return all;
}
