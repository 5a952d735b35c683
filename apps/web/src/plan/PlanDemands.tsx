// Where in a core the demands fall.
import type { PlanDrawing } from '@spandrel/walls';
import { useMemo, type ReactNode } from 'react';
import type { Sheet } from '../design/Sheet';
import { atLevel } from '../results/levels';
import { formatNumber } from '../text/format';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { Heading } from '../ui/Heading';
import { changeView, useView } from '../view/useView';
import { meanPeaks, memberCurves, peakIn, type Peaks } from './demands';
import { elevationFigure, planFigure, type Demands } from './patches';
import { PlanFigure, type Scales } from './PlanFigure';

interface Column {
  name: string;
  label: string;
  unit: string;
  peaks?: Peaks;
}

function MemberTable({
  title,
  names,
  columns,
}: {
  title: string;
  names: string[];
  columns: Column[];
}): ReactNode {
  return (
    <Card title={title}>
      <table>
        <thead>
          <tr>
            <th>Name</th>
            {columns.map(({ name, label, unit }) => (
              <th key={name} className="number">
                <Heading label={label} unit={unit} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {names.map((member) => (
            <tr key={member}>
              <th scope="row">{member}</th>
              {columns.map(({ name, peaks }) => {
                const storeys = peaks?.get(member);
                const peak = peakIn(storeys);
                return (
                  <td key={name} className="number">
                    {formatNumber(peak, 3)}{' '}
                    {peak !== undefined && <small>in storey {Number(storeys?.indexOf(peak)) + 1}</small>}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}

export function PlanDemands({
  sheet,
  plan,
  record,
}: {
  sheet: Sheet;
  plan: PlanDrawing;
  record: number;
}): ReactNode {
  const view = useView();
  const { level, name: recordName } = sheet.layout.records[record] ?? {};
  const ofLevel = sheet.layout.records.flatMap((each, i) => (each.level === level ? i : []));
  const isMean = ofLevel.length > 1 && view.get('over') !== 'record';
  const storeys = plan.levels.slice(1).map((_, i) => String(i + 1));
  const storey = storeys.find((name) => name === view.get('storey'));
  const demand = view.get('demand');
  const { walls, beams, shown, scales, figures } = useMemo(() => {
    const [walls, beams] = (['ByWall', 'ByLine'] as const).map((suffix) =>
      memberCurves(sheet, suffix).map(({ name, x }): Column => ({
        name,
        ...x,
        peaks: meanPeaks(sheet, name, isMean ? ofLevel : [record], plan.levels),
      })),
    );
    const shown = { wall: walls.find(({ name }) => name === demand) ?? walls[0], beam: beams[0] };
    const [demands, scales]: [Demands, Scales] = [{}, {}];
    for (const part of ['wall', 'beam'] as const) {
      const { peaks, label, unit } = shown[part] ?? {};
      demands[part] = peaks;
      if (peaks) scales[part] = { label, unit, most: peakIn([...peaks.values()].flat()) ?? 0 };
    }
    const figures = [
      planFigure(plan, demands, storey ? Number(storey) - 1 : undefined),
      elevationFigure(plan, demands),
    ];
    return { walls, beams, shown, scales, figures };
  }, [sheet, record, isMean, storey, demand]);
  if (walls.length === 0) return null;
  const source = atLevel(
    isMean ? `Mean of the peaks under ${ofLevel.length} records` : `Peaks under ${recordName}`,
    level,
  );
  const doors = plan.walls.flatMap((wall) => wall.doors.map(({ name }) => name));
  return (
    <section className="stack">
      <h2>Demands on each wall and beam</h2>
      <div className="controls">
        <Choice
          label="Colour walls by"
          value={shown.wall.name}
          options={walls}
          onChange={(demand) => changeView({ demand })}
        />
        <Choice
          label="Storey in plan"
          none="The worst of all"
          value={storey ?? ''}
          options={storeys.map((name) => ({ name }))}
          onChange={(storey) => changeView({ storey: storey || undefined })}
        />
        {ofLevel.length > 1 && (
          <Choice
            label="Peaks of"
            none="All records, as a mean"
            value={isMean ? '' : 'record'}
            options={[{ name: 'record', label: 'The chosen record' }]}
            onChange={(over) => changeView({ over: over || undefined })}
          />
        )}
      </div>
      {shown.wall.peaks ? (
        <>
          <div className="two">
            <PlanFigure
              title="Demands in plan"
              view="plan"
              figure={figures[0]}
              scales={scales}
              height={480}
              note={`${source}, ${storey ? `in storey ${storey}` : 'in the worst storey of each'}.`}
            />
            <PlanFigure
              title="Demands in elevation"
              view="elevation"
              figure={figures[1]}
              scales={scales}
              height={480}
              note={`${source}.`}
            />
          </div>
          <div className="two">
            <MemberTable title="Walls" names={plan.walls.map(({ name }) => name)} columns={walls} />
            {doors.length > 0 && <MemberTable title="Lines of beams" names={doors} columns={beams} />}
          </div>
        </>
      ) : (
        <p className="caution">
          {isMean
            ? 'There is no mean, since not every record has an answer. Choose the peaks of one record.'
            : `${recordName} has no answer.`}
        </p>
      )}
    </section>
  );
}
