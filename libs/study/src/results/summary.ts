// One row for each variant and level, with statistics over its records.
import { statisticName, type Limit } from '../schema/limits';
import type { Layout } from './layout';
import { inputCell, inputColumns, outputColumns, plainColumns, type Column, type Row } from './rows';
import { runsAt, statistic } from './statistics';
import { worstStatus, type VariantResult } from './variantResult';
import { hasRecordStatistics } from './verdict';

interface SummaryColumn extends Column {
  over?: Limit['over'];
}

/** Each output has its mean under its own name and, over several records, its maximum and any statistic that is limited. */
export function summaryColumns(layout: Layout): SummaryColumn[] {
  const { variant, level, synthetic, status, reason, meetsLimits, records, recordsOk } = plainColumns;
  const shaken = layout.analyses.filter(({ needsMotion }) => needsMotion).map(({ name }) => name);
  const statistics = outputColumns(layout).flatMap((column, i): SummaryColumn[] => {
    const varies =
      hasRecordStatistics(layout) &&
      shaken.includes(layout.outputs[i].analysis) &&
      !layout.outputs[i].summary;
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
    ...(layout.levels ? [level] : []),
    ...(layout.records.length ? [records, recordsOk, synthetic] : []),
    status,
    reason,
    meetsLimits,
    ...statistics,
  ];
}

/** An output that any record lacks, as after a collapse, has no statistic. `meetsLimits` is the whole variant's. */
export function summaryRows(variant: VariantResult, columns: SummaryColumn[]): Row[] {
  return [...new Set(variant.runs.map(({ level }) => level))].map((level) =>
    levelRow(variant, columns, level),
  );
}

function levelRow(variant: VariantResult, columns: SummaryColumn[], level?: string): Row {
  const { position, values, meetsLimits } = variant;
  const runs = runsAt(variant.runs, level);
  const shaken = runs.filter(({ record }) => record !== undefined);
  const reasons = new Set(runs.map(({ reason }) => reason));
  const plain: Partial<Row> = {
    variant: position + 1,
    level,
    records: shaken.length,
    recordsOk: shaken.filter((run) => run.status === 'ok').length,
    synthetic: runs.some((run) => run.synthetic),
    status: worstStatus(runs),
    reason:
      reasons.size === 1
        ? runs[0].reason
        : runs.flatMap(({ record, reason }) => (reason ? `${record}: ${reason}` : [])).join('; '),
    meetsLimits,
  };
  return Object.fromEntries(
    columns.map(({ name, output, over }) => [
      name,
      output && over ? (statistic(runs, { output }, over) ?? null) : (plain[name] ?? inputCell(values, name)),
    ]),
  );
}
