import type { ReactNode } from 'react';
import type { Latest } from '../api/useLatest';
import { Findings } from '../design/Findings';
import { WallDrawing } from '../design/WallDrawing';
import { PlanViews } from '../plan/PlanViews';
import { VERDICTS } from '../results/verdicts';
import { formatValue } from '../text/format';
import { Card } from '../ui/Card';
import { Notes, Waiting } from '../ui/Notice';
import type { Estimate } from './answers';

export function Preview({ estimate }: { estimate: Latest<Estimate> }): ReactNode {
  if (!estimate.data) return !estimate.error && <Waiting>Drawing the wall…</Waiting>;
  const { drawing, plan, values, findings, remarks } = estimate.data;
  const variant = values
    .map(({ name, value, unit }) => `${name} = ${formatValue(value)} ${unit}`.trim())
    .join(', ');
  return (
    <div className={estimate.error ? 'stack stale' : 'stack'}>
      {drawing && (
        <div className="two">
          <WallDrawing drawing={drawing} view="elevation" height={250} />
          <WallDrawing drawing={drawing} view="plan" height={250} />
        </div>
      )}
      {plan && <PlanViews plan={plan} height={250} />}
      <Card title="Estimate" actions={<small>{variant}</small>}>
        <Notes
          notes={remarks.map(({ status, reason }) =>
            status === 'ok' ? reason : `${VERDICTS[status].label}: ${reason}`,
          )}
        />
        {findings.length > 0 && <Findings findings={findings} />}
        {findings.length + remarks.length === 0 && (
          <p className="muted">
            An analysis that is quick and needs no record shows its results here as you type.
          </p>
        )}
      </Card>
    </div>
  );
}
