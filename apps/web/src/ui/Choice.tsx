import type { ReactNode } from 'react';

export interface Option {
  name: string;
  label?: string;
  /** The heading under which it is listed. */
  group?: string;
}

interface Props {
  label: string;
  value: string;
  options: Option[];
  onChange(name: string): void;
  /** The words for choosing none. */
  none?: string;
  /** The label is for screen readers only. */
  bare?: boolean;
}

export function Choice({ label, value, options, onChange, none, bare }: Props): ReactNode {
  const listed = (group?: string): ReactNode =>
    options
      .filter((option) => option.group === group)
      .map(({ name, label = name }) => (
        <option key={name} value={name}>
          {label}
        </option>
      ));
  const select = (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {none !== undefined && <option value="">{none}</option>}
      {listed()}
      {[...new Set(options.map(({ group }) => group))].map(
        (group) =>
          group && (
            <optgroup key={group} label={group}>
              {listed(group)}
            </optgroup>
          ),
      )}
    </select>
  );
  if (bare) return select;
  return (
    <label className="choice">
      <span>{label}</span>
      {select}
    </label>
  );
}
