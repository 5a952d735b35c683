import { useMemo, type ReactNode } from 'react';
import { recordCount } from '../results/levels';
import { ALL_VERDICTS } from '../results/verdicts';
import { formatNumber, plural } from '../text/format';
import { Badge } from '../ui/Badge';
import { Choice } from '../ui/Choice';
import { NumberEntry } from '../ui/Entry';
import { Notes } from '../ui/Notice';
import { changeView, toggled } from '../view/useView';
import { applyRanges, byVerdict, selectRanges, withoutRanges, type Linked, type Range } from './selection';

function Bound({ range, end }: { range: Range; end: 'min' | 'max' }): ReactNode {
  const { label, unit, choices } = range.column;
  const name = `${label} ${end === 'min' ? 'from' : 'to'}`;
  const set = (bound?: number): void => selectRanges({ ...range, [end]: bound });
  if (!choices)
    return (
      <NumberEntry aria-label={name} placeholder="any" kind={{ unit }} value={range[end]} onNumber={set} />
    );
  return (
    <Choice
      bare
      label={name}
      none="any"
      value={String(range[end] ?? '')}
      options={choices.map((choice, i) => ({ name: String(i), label: choice }))}
      onChange={(position) => set(position ? Number(position) : undefined)}
    />
  );
}

/** The selection in words, and the way to make one by keyboard. */
export function Filters({ results, selection, selected, unjudged, groups }: Linked): ReactNode {
  const { ranges, verdicts } = selection;
  const inRanges = useMemo(() => {
    if (verdicts.length + unjudged.length === 0) return new Map(groups);
    return new Map(byVerdict(results, Object.values(applyRanges(results, ranges)).flat()));
  }, [groups]);
  const { records, limits, levels } = results.layout;
  const count = recordCount(results.layout);
  return (
    <section className="card" aria-label="Selection">
      <div className="spread">
        <div className="controls">
          {ALL_VERDICTS.filter(
            (verdict) => results.present.includes(verdict) || verdicts.includes(verdict),
          ).map((verdict) => (
            <button
              key={verdict}
              aria-pressed={verdicts.includes(verdict)}
              onClick={() => changeView({ verdict: toggled(verdicts, verdict) })}
            >
              <Badge verdict={verdict} /> <b>{formatNumber(inRanges.get(verdict)?.length ?? 0)}</b>
            </button>
          ))}
          <Choice
            bare
            acts
            label="Add a filter"
            none="Add a filter…"
            value=""
            options={results.columns.filter((column) => !ranges.some((range) => range.column === column))}
            onChange={(name) =>
              selectRanges(
                ...results.columns.filter((each) => each.name === name).map((column) => ({ column })),
              )
            }
          />
          {ranges.length + verdicts.length > 0 && (
            <button onClick={() => changeView({ ...withoutRanges(results.columns), verdict: [] })}>
              Clear
            </button>
          )}
        </div>
        <p>
          <b role="status">
            {formatNumber(selected.length)} of {plural(results.all.length, 'variant')} selected
          </b>
          <span className="muted">
            {levels && ` · levels: ${levels.map(({ name }) => name).join(', ')}`}
            {count > 1 && ` · means over ${levels ? 'each level’s' : count} records`}
            {count > 0 && records.some(({ synthetic }) => synthetic) && ' · synthetic motions'}
            {limits.length === 0 && ' · the study sets no limits'}
          </span>
        </p>
      </div>
      {ranges.length > 0 && (
        <div className="spread">
          <div className="controls">
            {ranges.map((range) => (
              <span className="chip" key={range.column.name}>
                {range.column.label} <Bound range={range} end="min" /> to <Bound range={range} end="max" />
                {range.column.unit}
                <button
                  className="quiet"
                  aria-label={`Remove the filter on ${range.column.label}`}
                  onClick={() => changeView(withoutRanges([range.column]))}
                >
                  ✕
                </button>
              </span>
            ))}
          </div>
        </div>
      )}
      {unjudged.length > 0 && (
        <Notes
          notes={[
            `${plural(unjudged.length, 'failed variant')} gave no value for these filters to judge. The counts, the heat map and Failed variants include them; choose their outcome to select them.`,
          ]}
        />
      )}
    </section>
  );
}
