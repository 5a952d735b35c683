import { SpandrelError } from '@spandrel/base';
import { otherQuantity } from './words';

/** The refusal of a file that holds something else, as against a faulty record. A folder may hold such files. */
export class NotARecord extends SpandrelError {
  constructor(message: string) {
    super('bad-input', message);
  }
}

/** Refuses a file whose own description of its data is of something other than acceleration over time. */
export function requireAcceleration(description: string): void {
  const other = /veloc|displ|spectr/i.exec(description)?.[0].toLowerCase();
  const held =
    { veloc: 'velocity', displ: 'displacement', spectr: 'a spectrum' }[other ?? ''] ??
    otherQuantity(description);
  if (held)
    throw new NotARecord(
      `it holds ${held}, not acceleration over time ("${description.trim().slice(0, 80)}")`,
    );
}
