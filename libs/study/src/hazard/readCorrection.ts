import { badInput, isSpandrelError } from '@spandrel/base';
import { correctionSchema, type Correction } from '@spandrel/motions';
import { validate } from '../file/validate';

/** A record's `baseline` and `filter` where they are given outside a study file. An error names the option. */
export function readCorrection(options: { baseline?: unknown; filter?: unknown }): Correction {
  try {
    return validate(correctionSchema, options);
  } catch (error) {
    throw isSpandrelError(error) ? badInput(`${error.path?.join('.')}: ${error.message}`) : error;
  }
}
