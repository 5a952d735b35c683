// examples/harries-nonlinear.yaml in full, and the tables of docs/methods/continuum.md that compare its results.
import { quantile, sampleRankCorrelation } from 'simple-statistics';
import { exampleFile, type ExampleRow } from '../../../tests/examples/runExample';
import { inSandbox, timed } from '../measure';

/** The median, and the 10th to the 90th percentile. */
function spread(rows: ExampleRow[], name: string, digits = 2): string {
  const values = rows.map((row) => row[name]);
  const [low, median, high] = [0.1, 0.5, 0.9].map((p) => quantile(values, p).toFixed(digits));
  return `${median} (${low} to ${high})`;
}

export function compare(rows: ExampleRow[]): void {
  const atCodeShear = (row: ExampleRow): boolean =>
    row.baseShear > 0.999999 * row['continuum.baseShearLimit'];
  const groups: [string, (row: ExampleRow) => boolean][] = [
    ['all', () => true],
    ...[...new Set(rows.map(({ storeys }) => storeys))].map((n): (typeof groups)[number] => [
      `${n} storeys`,
      (row) => row.storeys === n,
    ]),
    ["at the code's base shear", atCodeShear],
    ['at the drift limit', (row) => !atCodeShear(row)],
  ];
  const table = groups.map(([name, holds]) => {
    const group = rows.filter(holds);
    const ok = group.filter(({ status }) => status === 'ok');
    const rank = (elastic: string, nonlinear: string): string =>
      sampleRankCorrelation(
        ok.map((row) => row[elastic]),
        ok.map((row) => row[nonlinear]),
      ).toFixed(2);
    const beyondLimit = (factor: (row: ExampleRow) => number): string =>
      `${((100 * ok.filter((row) => row.ductilityLimitRatio * factor(row) > 1).length) / ok.length).toFixed(1)} %`;
    return [
      name,
      {
        ok: `${ok.length} of ${group.length}`,
        'coupling, NRHA over elastic': spread(ok, 'couplingChange'),
        'rotation, NRHA over elastic': spread(ok, 'rotationChange', 1),
        'rank correlation: coupling': rank('elasticCoupling', 'couplingAtPeakMoment'),
        rotation: rank('chordRotation', 'beamRotation'),
        'ductility over 7: elastic': beyondLimit(() => 1),
        NRHA: beyondLimit((row) => row.rotationChange),
      },
    ];
  });
  console.table(Object.fromEntries(table));
  for (const status of new Set(rows.map((row) => row.status)))
    console.log(`${status}: ${rows.filter((row) => row.status === status).length}`);
}

export default function harriesNonlinear(): Promise<void> {
  return inSandbox(async (sandbox) => {
    const { value: rows, seconds } = await timed(() => sandbox.rowsOf(exampleFile('harries-nonlinear')));
    console.log(`${rows.length} response histories in ${seconds.toFixed(0)} s`);
    compare(rows);
  });
}
