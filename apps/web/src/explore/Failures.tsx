import { useMemo, type ReactNode } from 'react';
import { VariantLink } from '../results/VariantLink';
import { isFailure } from '../results/verdicts';
import { formatNumber } from '../text/format';
import { Badge } from '../ui/Badge';
import { Card } from '../ui/Card';
import { byVerdict, type Groups, type Linked } from './selection';

const MOST_KINDS = 6;

/** Failed variants gathered by reasons that differ only in their figures, the commonest first. */
function groupFailures(groups: Groups, wordings: string[]): { first: number; count: number }[] {
  const kinds = new Map<string, { first: number; count: number }>();
  for (const [, variants] of groups.filter(([verdict]) => isFailure(verdict)))
    for (const first of variants) {
      const key = wordings[first];
      const kind = kinds.get(key);
      if (kind) kind.count++;
      else kinds.set(key, { first, count: 1 });
    }
  return [...kinds.values()].sort((a, b) => b.count - a.count);
}

export function Failures({ results, groups, unjudged }: Linked): ReactNode {
  const { study, verdicts, reasons } = results;
  const wordings = useMemo(
    () =>
      reasons.map((reason, i) =>
        isFailure(verdicts[i]) ? verdicts[i] + reason.replace(/-?\d[\d.,]*/g, '') : '',
      ),
    [reasons],
  );
  const kinds = useMemo(
    () => groupFailures([...groups, ...byVerdict(results, unjudged)], wordings),
    [groups],
  );
  if (kinds.length === 0) return null;
  return (
    <Card
      title="Failed variants"
      note={
        kinds.length > MOST_KINDS && 'These are the commonest reasons. The table below gives each variant’s.'
      }
    >
      <table>
        <thead>
          <tr>
            <th>Outcome</th>
            <th className="number">Variants</th>
            <th>First</th>
            <th style={{ width: '75%' }}>Its reason</th>
          </tr>
        </thead>
        <tbody>
          {kinds.slice(0, MOST_KINDS).map(({ first, count }) => (
            <tr key={first}>
              <td>
                <Badge verdict={verdicts[first]} />
              </td>
              <td className="number">{formatNumber(count)}</td>
              <td>
                <VariantLink study={study} position={first} />
              </td>
              <td>{reasons[first]}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
