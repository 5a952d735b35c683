import { useRef, useState, type ComponentProps, type ReactNode } from 'react';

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
  /** Choosing does something, such as adding a row. The arrow keys then only look through the options, until Enter. */
  acts?: boolean;
  autoFocus?: boolean;
}

/** A browser reports a change for each key that moves through a closed list. Here those wait for Enter. */
function useChoiceOnEnter({ value, onChange }: Props): ComponentProps<'select'> {
  const [lookedAt, setLookedAt] = useState<string>();
  const moving = useRef(false);
  function choose(name: string): void {
    setLookedAt(undefined);
    if (name !== value) onChange(name);
  }
  return {
    value: lookedAt ?? value,
    title: lookedAt === undefined ? undefined : 'Press Enter to choose it',
    className: lookedAt === undefined ? undefined : 'unconfirmed',
    onChange: ({ target }) => (moving.current ? setLookedAt(target.value) : choose(target.value)),
    onKeyDown(event) {
      moving.current = !event.altKey && /^(Arrow.*|Page.*|Home|End|\S)$/.test(event.key);
      if (event.key === 'Escape') setLookedAt(undefined);
      if (event.key !== 'Enter' || lookedAt === undefined) return;
      event.preventDefault();
      choose(lookedAt);
    },
    onKeyUp: () => (moving.current = false),
    onPointerDown: () => (moving.current = false),
    onBlur() {
      moving.current = false;
      setLookedAt(undefined);
    },
  };
}

export function Choice(props: Props): ReactNode {
  const { label, value, options, onChange, none, bare, acts, autoFocus } = props;
  const onEnter = useChoiceOnEnter(props);
  const listed = (group?: string): ReactNode =>
    options
      .filter((option) => option.group === group)
      .map(({ name, label = name }) => (
        <option key={name} value={name}>
          {label}
        </option>
      ));
  const select = (
    <select
      aria-label={label}
      value={value}
      autoFocus={autoFocus}
      onChange={(event) => onChange(event.target.value)}
      {...(acts && onEnter)}
    >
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
