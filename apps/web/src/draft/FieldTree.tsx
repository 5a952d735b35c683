// Boxes for all the fields of a schema, which is how a new field gets into the form.
import type { Field } from '@spandrel/base';
import { useEffect, useState, type ReactNode } from 'react';
import { formatValue } from '../text/format';
import { Choice } from '../ui/Choice';
import { FaultsAt, useFaults } from './faults';
import { boxText, isRecord, parseTyped, type Editing, type Path } from './StudyText';
import { ValueEntry } from './ValueEntry';

interface Props extends Editing {
  /** Named from `path` on. */
  fields: Field[];
  path: Path;
  /** What holds where the file is silent, by dotted path. */
  implied?: Map<string, unknown>;
}

/** The fields under a key, named from there on. */
export function within(fields: Field[], key: string): Field[] {
  return fields
    .filter(({ name }) => name.startsWith(`${key}.`))
    .map((field) => ({ ...field, name: field.name.slice(key.length + 1) }));
}

function keyInWords(key: string): string {
  return key[0].toUpperCase() + key.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function Box({ field, path, text, set, implied }: Omit<Props, 'fields'> & { field: Field }): ReactNode {
  const [words, ...hints] = (
    field.label === field.name || field.label.endsWith(`.${field.name}`)
      ? keyInWords(field.name)
      : field.label
  ).split(/[;:] |, (?=where )/);
  const label = field.unit ? `${words} (${field.unit})` : words;
  const name = path.join('.');
  const steps = [...(implied ?? [])].filter(([key]) => key.startsWith(`${name}.`) && key.endsWith('.value'));
  const fallback = steps.map(([, value]) => value).join(' / ') || (implied?.get(name) ?? field.default);
  const value = boxText(text.get(path));
  const varies = path[0] === 'design' && text.get(['vary', path.slice(1).join('.')]) !== undefined;
  const choices = field.type === 'boolean' ? ['true', 'false'] : field.choices;
  return (
    <label title={[path.slice(1).join('.'), ...hints].join(': ')}>
      <span>{label}</span>
      {varies ? (
        <input disabled placeholder="varies, as set below" />
      ) : choices && field.type !== 'number' ? (
        <span className="entry">
          <Choice
            bare
            label={label}
            value={value}
            none={value || fallback === undefined ? '–' : `(${fallback})`}
            options={[...new Set([...choices, value])].filter(Boolean).map((name) => ({ name }))}
            onChange={(choice) =>
              set(path, field.type === 'string' ? choice || undefined : parseTyped(choice))
            }
          />
          <FaultsAt path={path} />
        </span>
      ) : (
        <ValueEntry
          aria-label={label}
          path={path}
          value={text.get(path)}
          placeholder={
            fallback === undefined
              ? hints.at(-1)?.replace(/^or .*|`/g, '')
              : formatValue(fallback).replace(/(?<=\d),(?=\d)/g, '')
          }
          onValue={(typed) => set(path, typed)}
        />
      )}
    </label>
  );
}

export function Group({
  title,
  open,
  path,
  children,
}: {
  title: string;
  open: boolean;
  /** It opens when a fault arises within this. */
  path?: Path;
  children: ReactNode;
}): ReactNode {
  const [shown, setShown] = useState(open);
  const faulty = useFaults(path ?? ['']).length > 0;
  useEffect(() => {
    if (faulty) setShown(true);
  }, [faulty]);
  return (
    <details className="group" open={shown} onToggle={({ currentTarget }) => setShown(currentTarget.open)}>
      <summary>{title}</summary>
      {shown && <div className="nested">{children}</div>}
    </details>
  );
}

function List(props: Props): ReactNode {
  const { path, text, set, fields } = props;
  const written = text.get(path);
  const items = Array.isArray(written) ? written : [];
  return (
    <>
      {items.map((_, i) => (
        <div key={i} className="item">
          <FieldTree {...props} fields={within(fields, '*')} path={[...path, i]} />
          <button
            className="quiet"
            aria-label={`Remove item ${i + 1}`}
            onClick={() => set(items.length > 1 ? [...path, i] : path, undefined)}
          >
            ✕
          </button>
        </div>
      ))}
      <div>
        <button onClick={() => set([...path, items.length], {})}>Add one</button>
      </div>
    </>
  );
}

export function FieldTree(props: Props): ReactNode {
  const { fields, path, text } = props;
  const inList = typeof path.at(-1) === 'number';
  const boxes = fields.filter(({ name }) => /^[^.*]+$/.test(name));
  const keys = [...new Set(fields.map(({ name }) => name.split('.')[0]))].filter(
    (key) => key && !boxes.some(({ name }) => name === key),
  );
  return (
    <div className="tree">
      <FaultsAt path={path} />
      <div className="fields">
        {boxes.map((field) => (
          <Box key={field.name} {...props} field={field} path={[...path, field.name]} />
        ))}
      </div>
      <div className="groups">
        {keys.map((key) => {
          const inner = { ...props, fields: within(fields, key), path: [...path, key] };
          const written = text.get(inner.path);
          const list = inner.fields.some(({ name }) => name.startsWith('*'));
          return (
            <Group
              key={key}
              path={inner.path}
              title={keyInWords(key) + (list && Array.isArray(written) ? ` (${written.length})` : '')}
              open={isRecord(written) || (Array.isArray(written) && !inList)}
            >
              {!list ? (
                <FieldTree {...inner} />
              ) : /^[*.]+$/.test(inner.fields[0].name) ? (
                <div className="fields">
                  <Box
                    {...inner}
                    field={{
                      ...inner.fields[0],
                      choices: undefined,
                      label: `${inner.fields[0].label}; a list: [1, 2]`,
                    }}
                  />
                </div>
              ) : (
                <List {...inner} />
              )}
            </Group>
          );
        })}
      </div>
    </div>
  );
}
