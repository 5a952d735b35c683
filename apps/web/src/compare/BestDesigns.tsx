import type { ReactNode } from 'react';
import { GOALS, usualObjective } from '../results/objective';
import { formatCell, type Column } from '../results/Results';
import { VariantLink } from '../results/VariantLink';
import { Swatch } from '../ui/Badge';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { Heading } from '../ui/Heading';
import { changeView, named, useView } from '../view/useView';
import { bestVariant, isSame, limitNotes, matchingColumn, type Family } from './families';

function BestTable({
  families,
  inputs,
  objective,
  sign,
}: {
  families: Family[];
  inputs: Column[];
  objective: Column;
  sign: number;
}): ReactNode {
  const leading = families[0].results.leading.filter((column) => !isSame(column, objective));
  const columns = [objective, ...inputs, ...leading.slice(0, 4)];
  return (
    <>
      <div className="scroll">
        <table className="rows">
          <thead>
            <tr>
              <th>Family</th>
              <th>Variant</th>
              {columns.map((column, i) => (
                <th key={i} className="number">
                  <Heading {...column} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {families.map((family, row) => {
              const { name, colour, results } = family;
              const best = bestVariant(family, objective, sign);
              return (
                <tr key={row}>
                  <th scope="row">
                    <Swatch colour={colour}>{name}</Swatch>
                  </th>
                  {best === undefined ? (
                    <td className="muted" colSpan={columns.length + 1}>
                      {matchingColumn(results, objective)
                        ? 'No variant meets the limits.'
                        : 'This study does not give that output.'}
                    </td>
                  ) : (
                    <>
                      <td>
                        <VariantLink study={results.study} position={best} />
                      </td>
                      {columns.map((wanted, i) => {
                        const column = matchingColumn(results, wanted);
                        const cell = column ? formatCell(column, best) : '–';
                        return (
                          <td key={i} className="number">
                            {wanted === objective ? <b>{cell}</b> : cell}
                          </td>
                        );
                      })}
                    </>
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="note">{columns.flatMap((column) => limitNotes(families, column)).join(' ')}</p>
    </>
  );
}

export function BestDesigns({
  families,
  inputs,
  outputs,
}: {
  families: Family[];
  inputs: Column[];
  outputs: Column[];
}): ReactNode {
  const view = useView();
  const objective = named(outputs, view.get('objective'), usualObjective(outputs));
  const goal = named(GOALS, view.get('goal'), GOALS[0]).name;
  return (
    <Card
      title="Best design of each"
      actions={
        <>
          <Choice
            label="Within the limits, with the"
            value={goal}
            options={GOALS}
            onChange={(goal) => changeView({ goal })}
          />
          <Choice
            bare
            label="Objective"
            none={objective ? undefined : 'Choose an output…'}
            value={objective?.name ?? ''}
            options={outputs}
            onChange={(objective) => changeView({ objective })}
          />
        </>
      }
    >
      {objective ? (
        <BestTable families={families} inputs={inputs} objective={objective} sign={goal === 'min' ? 1 : -1} />
      ) : (
        <p className="muted">Choose the output that makes a design best.</p>
      )}
    </Card>
  );
}
