import type { ReactNode } from 'react';
import type { Measure } from '../text/format';

/** A quantity's label over its unit, for the head of a column. */
export function Heading({ label, unit }: Measure): ReactNode {
  return (
    <>
      {label}
      {unit && <small>{unit}</small>}
    </>
  );
}
