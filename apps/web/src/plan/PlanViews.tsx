import type { PlanDrawing } from '@spandrel/walls';
import { useMemo, type ReactNode } from 'react';
import { elevationFigure, planFigure } from './patches';
import { PlanFigure } from './PlanFigure';

/** A core on its floor, and its walls in elevation. */
export function PlanViews({ plan, height }: { plan: PlanDrawing; height: number }): ReactNode {
  const [above, beside] = useMemo(() => [planFigure(plan), elevationFigure(plan)], [plan]);
  return (
    <div className="two">
      <PlanFigure
        title="Plan"
        view="plan"
        figure={above}
        height={height}
        note="At the base. ⊕ is the mass centre."
      />
      <PlanFigure title="Elevations" view="elevation" figure={beside} height={height} />
    </div>
  );
}
