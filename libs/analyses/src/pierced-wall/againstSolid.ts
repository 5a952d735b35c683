// Sets a wall beside the same wall without its openings.
import { isSpandrelError, SpandrelError } from '@spandrel/base';
import { withoutOpenings } from '@spandrel/walls';
import { LRUCache } from 'lru-cache';
import type { Findings } from '../Analysis';
import { WAYS } from './catalogue';
import { respond, type Input } from './respond';

/** A sweep of openings shares one solid wall. The key is the whole input, so remembering changes no result. */
const remembered = new LRUCache<string, Findings | SpandrelError>({ max: 16 });

function respondSolid(input: Input): Findings | SpandrelError {
  const solid = { ...input, structure: withoutOpenings(input.structure) };
  const key = JSON.stringify(solid);
  let found = remembered.get(key);
  try {
    found ??= respond(solid);
  } catch (error) {
    if (!isSpandrelError(error)) throw error;
    found = error;
  }
  remembered.set(key, found);
  return isSpandrelError(found) ? found : structuredClone(found);
}

/** A wall's findings, with its ratios to the solid wall and that wall's pushover curves. */
export function againstSolid(input: Input): Findings {
  const pierced = input.structure.openingRatio > 0;
  const own = pierced ? respond(input) : respondSolid(input);
  if (isSpandrelError(own)) throw own;

  let solid = respondSolid(input);
  if (isSpandrelError(solid)) {
    own.remark = `there are no shear ratios, since without openings ${solid.message}`;
    solid = respondSolid({ ...input, pushovers: undefined });
    if (isSpandrelError(solid)) throw solid;
  }
  for (const { name, label } of WAYS) {
    for (const output of [`${name}Period`, `${name}Shear`])
      if (output in solid.outputs)
        own.outputs[`${output}Ratio`] = own.outputs[output] / solid.outputs[output];
    if (
      own.outputs[`${name}ShearRatio`] > 1 &&
      own.outputs[`${name}PeakShear`] < solid.outputs[`${name}PeakShear`]
    )
      own.remark = `the ${label.toLowerCase()} shear is above the solid wall's only because that wall is further past its peak at this drift; compare the curves`;
    const curve = solid.curves[`${name}Pushover`]?.[0];
    if (curve && pierced) own.curves[`${name}Pushover`].push({ ...curve, name: 'Solid wall' });
  }
  return own;
}
