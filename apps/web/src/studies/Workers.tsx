import type { ReactNode } from 'react';
import type { Answers } from '../api/client';
import { formatDate, formatNumber } from '../text/format';

export function Workers({ studies, workers }: Answers['studies']['overview']): ReactNode {
  if (workers.length === 0)
    return (
      <p className="muted">
        No worker is running, so queued studies wait. Start one with <code>spandrel worker</code>.
      </p>
    );
  return (
    <table>
      <thead>
        <tr>
          <th>Machine</th>
          <th>Working on</th>
          <th className="number">Process</th>
          <th className="number">Threads</th>
          <th className="number">Runs done</th>
          <th className="number">Rate</th>
          <th className="number">Started</th>
        </tr>
      </thead>
      <tbody>
        {workers.map(({ id, host, pid, threads, studyIds, done, rate, startedAt }) => (
          <tr key={id}>
            <td>{host}</td>
            <td>
              {studies
                .filter((study) => studyIds.includes(study.id) && study.pending > 0)
                .map(({ name }) => name)
                .join(', ') || <span className="muted">Idle</span>}
            </td>
            <td className="number">{pid}</td>
            <td className="number">{threads}</td>
            <td className="number">{formatNumber(done)}</td>
            <td className="number">{formatNumber(rate, 3)} /s</td>
            <td className="number">{formatDate(startedAt)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
