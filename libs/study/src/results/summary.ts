// One row for each variant, with statistics over its records.
import { statisticName, type Limit } from '../schema/limits';
import type { Layout } from './layout';
import { inputCell, inputColumns, outputColumns, plainColumns, type Column, type Row } from './rows';
import { statistic, type VariantResult } from './variantResult';

interface SummaryColumn extends Column {
  over?: Limit['over'];
}

/** Each output has its mean under its own name and, over several records, its maximum and any statistic that is limited. */
export function summaryColumns(layout: Layout): SummaryColumn[] {
  const { variant, synthetic, status, reason, meetsLimits, records, recordsOk } = plainColumns;
  const shaken = layout.analyses.filter(({ needsMotion }) => needsMotion).map(({ name }) => name);
  const statistics = outputColumns(layout).flatMap((column, i): SummaryColumn[] => {
    const varies = layout.records.length > 1 && shaken.includes(layout.outputs[i].analysis);
    const limited = layout.limits.filter(({ output, over }) => output === column.output && over !== 'mean');
    const others = new Map(
      ['max' as const, ...limited.map(({ over }) => over)].map((over) => [statisticName(over), over]),
    );
    return [
      { ...column, over: 'mean' },
      ...[...(varies ? others : [])].map(([word, over]) => ({
        ...column,
        name: `${column.name}.${word}`,
        label: `${column.label}, ${word}`,
        over,
      })),
    ];
  });
  return [
    variant,
    ...inputColumns(layout),
    ...(layout.records.length ? [records, recordsOk, synthetic] : []),
    status,
    reason,
    meetsLimits,
    ...statistics,
  ];
}

/** An output that any record lacks, as after a collapse, has no statistic. */
export function summaryOf(
  { position, values, runs, status, meetsLimits }: VariantResult,
  columns: SummaryColumn[],
): Row {
  const reasons = new Set(runs.map(({ reason }) => reason));
  const plain: Partial<Row> = {
    variant: position + 1,
    records: runs.length,
    recordsOk: runs.filter((run) => run.status === 'ok').length,
    synthetic: runs.some((run) => run.synthetic),
    status,
    reason:
      reasons.size === 1
        ? runs[0].reason
        : runs.flatMap(({ record, reason }) => (reason ? `${record}: ${reason}` : [])).join('; '),
    meetsLimits,
  };
  return Object.fromEntries(
    columns.map(({ name, output, over }) => [
      name,
      output && over ? (statistic(runs, output, over) ?? null) : (plain[name] ?? inputCell(values, name)),
    ]),
  );
}
