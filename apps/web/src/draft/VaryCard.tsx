import type { Field } from '@spandrel/base';
import type { ReactNode } from 'react';
import { planVariables } from '../plan/planVariables';
import { shortLabel } from '../text/format';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { Entry } from '../ui/Entry';
import type { Catalogue } from './answers';
import { FaultsAt, useFaults } from './faults';
import { FieldTree } from './FieldTree';
import { isRecord, listText, readTypedList, type Editing } from './StudyText';
import { useSwitch } from './useSwitch';
import { ValueEntry } from './ValueEntry';

const KINDS = [
  { name: 'list', label: 'List' },
  { name: 'range', label: 'Range' },
  { name: 'distribution', label: 'Distribution' },
];

function Variation({ name, field, text, set }: Editing & { name: string; field?: Field }): ReactNode {
  const path = ['vary', name];
  const written = text.get(path);
  const range = isRecord(written) ? written : undefined;
  const list = range ? [range.from, range.to].filter((end) => end !== undefined) : [written ?? []].flat();
  const isDistribution = range !== undefined && 'distribution' in range;
  const current = isDistribution ? 'distribution' : range ? 'range' : 'list';
  const switchKind = useSwitch({ text, set }, path);
  const faults = useFaults(path);
  return (
    <tr>
      <th scope="row">
        {shortLabel(field?.label ?? name)} {field?.unit && `(${field.unit})`}
      </th>
      <td style={{ width: 100 }}>
        <Choice
          bare
          label={`How ${name} varies`}
          value={current}
          options={KINDS}
          onChange={(kind) =>
            switchKind(
              current,
              kind,
              {
                list,
                range: { from: list[0] ?? 0, to: list.at(-1) ?? 1 },
                distribution: { distribution: 'lognormal', median: list[0] ?? 1, dispersion: 0.15 },
              }[kind],
            )
          }
        />
      </td>
      <td style={{ width: '50%' }}>
        <div className="inline">
          {range ? (
            (isDistribution ? Object.keys(range) : ['from', 'to', 'step']).map((end) => (
              <label key={end} className="choice">
                <span>{end}</span>
                <ValueEntry
                  aria-label={`${name} ${end}`}
                  path={[...path, end]}
                  value={range[end]}
                  onValue={(value) => set(path, { ...range, [end]: value })}
                />
              </label>
            ))
          ) : (
            <Entry
              aria-label={`Values of ${name}`}
              placeholder="values, with commas between"
              value={listText(list)}
              read={readTypedList}
              onRead={({ value }) => set(path, value)}
              faults={faults}
            />
          )}
        </div>
        {range && <FaultsAt path={path} />}
      </td>
      <td>
        <button className="quiet" aria-label={`Stop varying ${name}`} onClick={() => set(path, undefined)}>
          ✕
        </button>
      </td>
    </tr>
  );
}

export function VaryCard({
  catalogue,
  implied,
  ...editing
}: Editing & { catalogue: Catalogue; implied: Map<string, unknown> }): ReactNode {
  const { text, set } = editing;
  const varied = text.get(['vary']);
  const table = [text.get(['variants']), text.get(['variants', 'file'])].find(
    (each) => typeof each === 'string',
  );
  const names = isRecord(varied) ? Object.keys(varied) : [];
  const fields = [
    ...catalogue.design.map((field) => ({
      ...field,
      group: field.name.includes('.') ? field.name.split('.')[0] : 'design',
    })),
    ...planVariables(catalogue.design, implied),
    ...catalogue.analyses.flatMap(({ name, options }) =>
      options.map((field) => ({ ...field, name: `${name}.${field.name}`, group: name })),
    ),
    {
      name: 'scale',
      label: 'Record scale',
      unit: '',
      type: 'number',
      default: 1,
      group: 'hazard',
    } as Field & { group: string },
  ].filter(({ name }) => !name.includes('*'));
  const fieldNamed = (name: string): Field | undefined => fields.find((field) => field.name === name);
  const method = String(text.get(['sampling', 'method']) ?? 'grid');
  const switchSampling = useSwitch(editing, ['sampling']);
  const methods = catalogue.sampling.find(({ name }) => name === 'method')?.choices ?? [];
  return (
    <Card title="What varies">
      <FaultsAt path={['vary']} />
      {table !== undefined && (
        <div className="item">
          <h4>Table of variants: {table}</h4>
          <button
            className="quiet"
            aria-label="Remove the table of variants"
            onClick={() => set(['variants'], undefined)}
          >
            ✕
          </button>
          <FaultsAt path={['variants']} below />
        </div>
      )}
      {names.length > 0 && (
        <table className="editor">
          <tbody>
            {names.map((name) => (
              <Variation key={name} {...editing} name={name} field={fieldNamed(name)} />
            ))}
          </tbody>
        </table>
      )}
      <div className="spread">
        <Choice
          bare
          acts
          label="Vary a field"
          none="Vary a field…"
          value=""
          options={fields.filter(({ name }) => !names.includes(name))}
          onChange={(name) =>
            set(
              ['vary', name],
              fieldNamed(name)?.choices ??
                [implied.get(`design.${name}`) ?? fieldNamed(name)?.default ?? []].flat(),
            )
          }
        />
        <Choice
          label="Sampling"
          value={method}
          options={methods.map((name) => ({ name }))}
          onChange={(next) => {
            if (next === 'grid') return switchSampling('sample', next, next);
            if (method === 'grid') switchSampling(method, 'sample', { method: next, count: 200 });
            set(['sampling', 'method'], next);
          }}
        />
      </div>
      {method !== 'grid' && (
        <FieldTree
          {...editing}
          fields={catalogue.sampling.filter(({ name }) => name !== 'method')}
          path={['sampling']}
        />
      )}
    </Card>
  );
}
