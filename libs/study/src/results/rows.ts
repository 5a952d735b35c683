// The flat rows of an export: one for each variant and record.
import type { Quantity } from '@spandrel/base';
import type { Layout } from './layout';
import type { VariantResult } from './variantResult';

export type Row = Record<string, number | string | boolean | null>;

export function columnsOf({ inputs, outputs, records }: Layout): Quantity[] {
  const plain = (name: string, label: string): Quantity => ({ name, label, unit: '' });
  return [
    ...inputs,
    plain('record', 'Record'),
    ...(records.length ? [plain('scaleFactor', 'Factor on the record')] : []),
    plain('status', 'Status'),
    plain('reason', 'Reason'),
    plain('meetsLimits', 'Meets the limits'),
    ...outputs,
  ];
}

/** Every row has every column, with null where there is no value. */
export function rowsOf({ values, runs, meetsLimits }: VariantResult, columns: Quantity[]): Row[] {
  return runs.map(({ outputs, ...run }) => {
    const cells: Partial<Row> = { ...outputs, ...values, ...run, meetsLimits };
    return Object.fromEntries(columns.map(({ name }) => [name, cells[name] ?? null]));
  });
}
