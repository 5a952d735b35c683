// The response history kernel, in AssemblyScript. docs/engine.md describes it, and ../src/kernel fills its memory.
import * as at from '../src/kernel/layout';
import { beginStep, revert } from './newmark';
import { startSections } from './sections';
import { keepTangents } from './stiffness';

export { readGauges } from './gauges';
export { step } from './newton';
// For the test of its tangents.
export { commit, move, revert } from './newmark';
export { assemble } from './stiffness';

/** Finds the stiffness of the unloaded frame. */
export function start(): void {
  startSections();
  beginStep(0, 0, 0);
  revert();
  keepTangents(at.SECTION_INITIAL);
  keepTangents(at.SECTION_DAMPED);
}
