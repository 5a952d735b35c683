import { useMemo, type ReactNode } from 'react';
import { VariantLink } from '../results/VariantLink';
import { formatNumber } from '../text/format';
import { Badge } from '../ui/Badge';
import { Card } from '../ui/Card';
import type { Linked } from './selection';

const MOST_KINDS = 6;

/** The selected variants that failed, gathered by reasons that differ only in their figures. */
export function Failures({ results: { study, verdicts, reasons }, selected }: Linked): ReactNode {
  const kinds = useMemo(
    () =>
      reasons.map((reason, i) => {
        if (['meets', 'exceeds', 'pending'].includes(verdicts[i])) return undefined;
        return verdicts[i] + reason.replace(/-?\d[\d.,]*/g, '');
      }),
    [reasons],
  );
  const groups = new Map<string, { first: number; count: number }>();
  for (const first of selected) {
    const kind = kinds[first];
    if (kind === undefined) continue;
    const group = groups.get(kind) ?? { first, count: 0 };
    group.count++;
    groups.set(kind, group);
  }
  if (groups.size === 0) return null;
  return (
    <Card
      title="Failed variants"
      note={
        groups.size > MOST_KINDS && 'These are the commonest reasons. The table below gives each variant’s.'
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
          {[...groups.values()]
            .sort((a, b) => b.count - a.count)
            .slice(0, MOST_KINDS)
            .map(({ first, count }) => (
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
