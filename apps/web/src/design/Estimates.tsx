import type { ReactNode } from 'react';
import { formatNumber } from '../text/format';
import { Card } from '../ui/Card';
import type { Sheet } from './Sheet';

/** Each output that is declared to estimate another, beside that other. */
export function Estimates({ findings }: Pick<Sheet, 'findings'>): ReactNode {
  const pairs = findings.flatMap((estimate) =>
    findings
      .filter(({ output, level }) => output === estimate.estimates && level === (estimate.level ?? level))
      .map((actual) => ({ estimate, actual })),
  );
  if (pairs.length === 0) return null;
  return (
    <Card title="Estimate beside analysis">
      <table>
        <thead>
          <tr>
            <th>Output</th>
            <th>Unit</th>
            <th className="number">Estimate</th>
            <th className="number">Analysis</th>
            <th className="number">Ratio</th>
          </tr>
        </thead>
        <tbody>
          {pairs.map(({ estimate, actual }) => (
            <tr key={`${estimate.name} ${actual.name}`}>
              <th scope="row">
                {actual.label}{' '}
                <small>
                  ({actual.analysis} over {estimate.analysis})
                </small>
              </th>
              <td className="muted">{actual.unit}</td>
              <td className="number">{formatNumber(estimate.mean)}</td>
              <td className="number">{formatNumber(actual.mean)}</td>
              <td className="number">{formatNumber(Number(actual.mean) / Number(estimate.mean), 3)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
