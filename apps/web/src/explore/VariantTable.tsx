import { useMemo, type ReactNode } from 'react';
import { saveCsv } from '../charts/save';
import { formatCell, type Column } from '../results/Results';
import { VariantLink } from '../results/VariantLink';
import { formatNumber } from '../text/format';
import { Badge } from '../ui/Badge';
import { Card } from '../ui/Card';
import { Heading } from '../ui/Heading';
import { Notice } from '../ui/Notice';
import { changeView, useView } from '../view/useView';
import type { Linked } from './selection';
import { variantRows } from './variantRows';

const ROWS_A_PAGE = 20;
const VERDICT = 'verdict';

/** All positions, in the order of their values. Those with no value come last either way. */
function sortVariants(values: ArrayLike<number | string>, sign: number): number[] {
  const positions = Array.from(values, (_, i) => i);
  const lacking = (i: number): boolean => Number.isNaN(values[i]);
  return [
    ...positions
      .filter((i) => !lacking(i))
      .sort((a, b) => (values[a] < values[b] ? -sign : values[a] > values[b] ? sign : 0)),
    ...positions.filter(lacking),
  ];
}

export function VariantTable({ results, selected, columns }: Linked & { columns: Column[] }): ReactNode {
  const view = useView();
  const [sort, descending] = [view.get('sort'), view.has('descending')];
  const order = useMemo(() => {
    const values =
      sort === VERDICT ? results.verdicts : results.columns.find(({ name }) => name === sort)?.values;
    return values && sortVariants(values, descending ? -1 : 1);
  }, [results, sort, descending]);
  const sorted = useMemo(() => {
    if (!order) return selected;
    const chosen = new Uint8Array(results.all.length);
    for (const i of selected) chosen[i] = 1;
    return order.filter((i) => chosen[i]);
  }, [order, selected]);
  const pages = Math.max(1, Math.ceil(sorted.length / ROWS_A_PAGE));
  const page = Math.min(pages, Math.max(1, Math.floor(Number(view.get('page'))) || 1));

  const sorter = (name: string, heading: ReactNode, className?: string): ReactNode => (
    <th
      key={name}
      className={className}
      aria-sort={sort !== name ? undefined : descending ? 'descending' : 'ascending'}
    >
      <button
        onClick={() =>
          changeView({
            sort: name,
            descending: sort === name && !descending ? 1 : undefined,
            page: undefined,
          })
        }
      >
        {heading}
      </button>
    </th>
  );
  const actions = (
    <>
      <button disabled={page === 1} onClick={() => changeView({ page: page - 1 })}>
        Previous
      </button>
      <span className="muted">
        Page {formatNumber(page)} of {formatNumber(pages)}
      </span>
      <button disabled={page === pages} onClick={() => changeView({ page: page + 1 })}>
        Next
      </button>
      <button
        className="quiet"
        aria-label="Save the selected variants as CSV"
        onClick={() => saveCsv(`${results.study} selection`, variantRows(results, results.columns, sorted))}
      >
        CSV
      </button>
    </>
  );
  if (sorted.length === 0)
    return (
      <Notice title="No variant is selected">
        <p>Widen a filter above, or clear them all.</p>
      </Notice>
    );
  return (
    <Card title="Variants" actions={actions}>
      <div className="scroll deferred">
        <table className="rows">
          <thead>
            <tr>
              <th>Variant</th>
              {columns.map((column) => sorter(column.name, <Heading {...column} />, 'number'))}
              {sorter(VERDICT, 'Outcome')}
              <th style={{ width: '24%' }}>Reason, or limits broken</th>
            </tr>
          </thead>
          <tbody>
            {sorted.slice((page - 1) * ROWS_A_PAGE, page * ROWS_A_PAGE).map((i, row) => (
              <tr key={row}>
                <td>
                  <VariantLink study={results.study} position={i} />
                </td>
                {columns.map((column) => (
                  <td key={column.name} className="number">
                    {formatCell(column, i)}
                  </td>
                ))}
                <td>
                  <Badge verdict={results.verdicts[i]} />
                </td>
                <td className="muted">{results.reasons[i]}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
