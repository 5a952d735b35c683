// The response history kernel, in AssemblyScript. docs/engine.md describes it, and ../src/kernel fills its memory.
import * as at from '../src/kernel/layout';
import { beginStep, revert } from './newmark';
import { keepTangents } from './stiffness';

export { readGauges } from './gauges';
export { step } from './newton';

/** Finds the stiffness of the unloaded frame. */
export function start(): void {
  beginStep(0, 0, 0);
  revert();
  keepTangents(at.MATRIX_INITIAL);
  keepTangents(at.MATRIX_DAMPED);
}
