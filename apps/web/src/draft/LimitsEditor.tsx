import type { ReactNode } from 'react';
import { atLevel } from '../results/levels';
import type { Measure } from '../text/format';
import { Choice, type Option } from '../ui/Choice';
import { FaultsAt } from './faults';
import { boxText, isRecord, parseTyped, type Path } from './StudyText';
import { ValueEntry } from './ValueEntry';

type Bounds = Record<string, unknown>;

const STATISTICS = ['mean', 'max', 'min', ...[50, 84, 90].map((percentile) => boxText({ percentile }))];

/** A limit in any of its written forms: a maximum, a pair, bounds, or a list of bounds. */
function expandLimit(written: unknown): Bounds[] {
  if (!Array.isArray(written)) return [isRecord(written) ? written : { max: written }];
  return written.every(isRecord) ? written : [{ min: written[0], max: written[1] }];
}

/** Where one end of a limit stands in the study file, unless the limit is a bare maximum. */
function boundPath(output: string, written: unknown, position: number, end: string): Path {
  if (!Array.isArray(written)) return ['limits', output, end];
  return ['limits', output, ...(written.every(isRecord) ? [position, end] : [Number(end === 'max')])];
}

/** The shortest form that says it. */
function shortenLimit(all: Bounds[]): unknown {
  if (all.length !== 1) return all.length ? all : undefined;
  const [{ min, max, over = 'mean', level }] = all;
  if (over !== 'mean' || level !== undefined || max === undefined) return all[0];
  return min === undefined ? max : [min, max];
}

interface Props {
  /** As in a study file. */
  limits: Record<string, unknown>;
  outputs: (Option & Measure)[];
  /** The names of the study's levels of hazard, if it has any. */
  levels: string[];
  onChange(output: string, written: unknown): void;
}

export function LimitsEditor({ limits, outputs, levels, onChange }: Props): ReactNode {
  const byLevel =
    levels.length > 0 ||
    Object.values(limits)
      .flatMap(expandLimit)
      .some(({ level }) => level !== undefined);
  const rows = Object.entries(limits).flatMap(([output, written]) => {
    const all = expandLimit(written);
    const { label = output, unit = '' } = outputs.find(({ name }) => name === output) ?? {};
    return all.map((bounds, i) => {
      const replace = (...by: Bounds[]): void => onChange(output, shortenLimit(all.toSpliced(i, 1, ...by)));
      const level = boxText(bounds.level);
      const name = atLevel(label, level || undefined);
      const over = boxText(bounds.over ?? 'mean');
      return (
        <tr key={`${output} ${i}`}>
          <th scope="row">
            {label} {unit && `(${unit})`}
            {i === 0 && (
              <div>
                <FaultsAt path={['limits', output]} />
              </div>
            )}
          </th>
          {['min', 'max'].map((end) => (
            <td key={end} style={{ width: '19%' }}>
              <ValueEntry
                path={boundPath(output, written, i, end)}
                aria-label={`${name} ${end}`}
                value={bounds[end]}
                onValue={(bound) => replace({ ...bounds, [end]: bound })}
              />
            </td>
          ))}
          <td style={{ width: '21%' }}>
            <Choice
              bare
              label={`${name} over the records`}
              value={over}
              options={[...new Set([...STATISTICS, over])].map((name) => ({
                name,
                label: name.replace(/[{}:]/g, ''),
              }))}
              onChange={(statistic) => replace({ ...bounds, over: parseTyped(statistic) })}
            />
          </td>
          {byLevel && (
            <td>
              <Choice
                bare
                label={`Level of the limit on ${name}`}
                none="every level"
                value={level}
                options={[...new Set([...levels, level])].filter(Boolean).map((name) => ({ name }))}
                onChange={(chosen) => replace({ ...bounds, level: chosen || undefined })}
              />
            </td>
          )}
          <td>
            <button className="quiet" aria-label={`Remove the limit on ${name}`} onClick={() => replace()}>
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
              {byLevel && <th>Level</th>}
              <td />
            </tr>
          </thead>
          <tbody>{rows}</tbody>
        </table>
      )}
      <div>
        <Choice
          bare
          acts
          label="Add a limit"
          none="Add a limit…"
          value=""
          options={outputs.filter(({ name }) => byLevel || !(name in limits))}
          onChange={(output) =>
            onChange(output, output in limits ? [...expandLimit(limits[output]), {}] : {})
          }
        />
      </div>
    </>
  );
}
