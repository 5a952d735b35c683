import { useEffect, useRef, type ReactNode } from 'react';
import type { Option } from './Choice';

/** A button that opens a panel, which Escape or a click elsewhere closes. */
export function Menu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const leave = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) menu.current?.removeAttribute('open');
    };
    document.addEventListener('pointerdown', leave);
    return () => document.removeEventListener('pointerdown', leave);
  }, []);
  return (
    <details
      ref={menu}
      className="menu"
      onKeyDown={({ key, currentTarget }) => {
        if (key !== 'Escape') return;
        currentTarget.open = false;
        currentTarget.querySelector('summary')?.focus();
      }}
    >
      <summary className="button">{label}</summary>
      <div>{children}</div>
    </details>
  );
}

export function toggled(names: string[], name: string): string[] {
  return names.includes(name) ? names.filter((each) => each !== name) : [...names, name];
}

/** A menu for choosing several options. */
export function Checklist({
  label,
  options,
  chosen,
  onChange,
}: {
  label: string;
  options: Option[];
  chosen: string[];
  onChange(names: string[]): void;
}): ReactNode {
  return (
    <Menu label={label}>
      {options.map(({ name, label = name }) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            onChange={() => onChange(toggled(chosen, name))}
          />
          {label}
        </label>
      ))}
    </Menu>
  );
}
