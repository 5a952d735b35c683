import type { ReactNode } from 'react';
import type { Measure } from '../text/format';
import { Choice, type Option } from '../ui/Choice';
import { Entry } from '../ui/Entry';
import { isRecord, textOf, valueOf } from './StudyText';

type Bounds = Record<string, unknown>;

const STATISTICS = ['mean', 'max', 'min', ...[50, 84, 90].map((percentile) => textOf({ percentile }))];

/** A limit in any of its written forms: a maximum, a pair, bounds, or a list of bounds. */
function boundsOf(written: unknown): Bounds[] {
  if (!Array.isArray(written)) return [isRecord(written) ? written : { max: written }];
  return written.every(isRecord) ? written : [{ min: written[0], max: written[1] }];
}

/** The shortest form that says it. */
function writtenOf(all: Bounds[]): unknown {
  if (all.length !== 1) return all.length ? all : undefined;
  const [{ min, max, over = 'mean' }] = all;
  if (over !== 'mean' || max === undefined) return all[0];
  return min === undefined ? max : [min, max];
}

interface Props {
  /** As in a study file. */
  limits: Record<string, unknown>;
  outputs: (Option & Measure)[];
  onChange(output: string, written: unknown): void;
}

export function LimitsEditor({ limits, outputs, onChange }: Props): ReactNode {
  const rows = Object.entries(limits).flatMap(([output, written]) => {
    const all = boundsOf(written);
    const { label = output, unit = '' } = outputs.find(({ name }) => name === output) ?? {};
    return all.map((bounds, i) => {
      const replace = (...by: Bounds[]): void => onChange(output, writtenOf(all.toSpliced(i, 1, ...by)));
      const over = textOf(bounds.over ?? 'mean');
      return (
        <tr key={`${output} ${i}`}>
          <th scope="row">
            {label} {unit && `(${unit})`}
          </th>
          {['min', 'max'].map((end) => (
            <td key={end} style={{ width: '19%' }}>
              <Entry
                aria-label={`${label} ${end}`}
                value={textOf(bounds[end])}
                onText={(typed) => replace({ ...bounds, [end]: valueOf(typed) })}
              />
            </td>
          ))}
          <td style={{ width: '21%' }}>
            <Choice
              bare
              label={`${label} over the records`}
              value={over}
              options={[...new Set([...STATISTICS, over])].map((name) => ({
                name,
                label: name.replace(/[{}:]/g, ''),
              }))}
              onChange={(statistic) => replace({ ...bounds, over: valueOf(statistic) })}
            />
          </td>
          <td>
            <button className="quiet" aria-label={`Remove the limit on ${label}`} onClick={() => replace()}>
              ✕
            </button>
          </td>
        </tr>
      );
    });
  });
  return (
    <>
      {rows.length > 0 && (
        <table className="editor">
          <thead>
            <tr>
              <th>Output</th>
              <th>At least</th>
              <th>At most</th>
              <th>Over records</th>
              <td />
            </tr>
          </thead>
          <tbody>{rows}</tbody>
        </table>
      )}
      <div>
        <Choice
          bare
          label="Add a limit"
          none="Add a limit…"
          value=""
          options={outputs.filter(({ name }) => !(name in limits))}
          onChange={(output) => onChange(output, {})}
        />
      </div>
    </>
  );
}
