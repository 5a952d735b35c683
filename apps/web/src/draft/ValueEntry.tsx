import type { ComponentProps, ReactNode } from 'react';
import { Entry } from '../ui/Entry';
import { useFaults } from './faults';
import { boxText, readTyped, type Path } from './StudyText';

interface Props extends Omit<ComponentProps<'input'>, 'value'> {
  /** Where it stands in the study file, by which its faults are found. */
  path: Path;
  value: unknown;
  onValue(value: unknown): void;
  /** It holds words, so nothing in it is read as a number. */
  verbatim?: boolean;
}

/** A box for one value of a study file. */
export function ValueEntry({ path, value, onValue, verbatim, ...input }: Props): ReactNode {
  return (
    <Entry
      {...input}
      value={boxText(value)}
      read={verbatim ? (text) => ({ value: text || undefined }) : readTyped}
      onRead={(reading) => onValue(reading.value)}
      faults={useFaults(path)}
    />
  );
}
