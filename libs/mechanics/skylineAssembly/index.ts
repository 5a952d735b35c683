// The response history kernel for frames of any shape. docs/engine.md describes it, and ../src/skyline fills its memory.
import { startSections } from '../assembly/sections';
import * as at from '../src/skyline/layout';
import { beginStep, revert } from './newmark';
import { keepTangents } from './stiffness';

export { readGauges } from './gauges';
export { step } from './newton';

/** Finds the stiffness of the unloaded frame. */
export function start(): void {
  startSections();
  beginStep(0, 0);
  revert();
  keepTangents(at.GROUP_INITIAL);
  keepTangents(at.GROUP_DAMPED);
}
