import { meanOutput } from '@spandrel/study';
import { readResults } from '../queries/readResults';
import type { StoredStudy } from '../queries/readStudy';
import type { Queries } from '../server/openStore';
import { reasonOf, verdictOf, verdicts } from './verdict';

/** A value for each variant, NaN where it has none. With `choices`, the values are positions among them. */
export interface Column {
  values: Float64Array;
  choices?: string[];
}

/** A whole study by columns, which is how charts read it. */
export interface VariantColumns {
  /** The inputs, the derived fields, and the outputs' means over the records, by name. */
  quantities: Record<string, Column>;
  verdict: Column;
  reason: Column;
  /** No task is pending, and none has an error that could be retried. */
  final: boolean;
}

/** The database answers one reader while another's rows are being gathered. */
const READERS = 3;

function textColumn(texts: string[], choices = [...new Set(texts)]): Column {
  const positions = new Map(choices.map((choice, position) => [choice, position]));
  return { values: Float64Array.from(texts, (text) => positions.get(text) ?? NaN), choices };
}

export async function variantColumns(db: Queries, study: StoredStudy): Promise<VariantColumns> {
  const { layout, variantCount: count } = study;
  const inputs = [...layout.inputs, ...layout.derived].map(({ name }) => ({
    name,
    cells: new Array<unknown>(count),
  }));
  const outputs = layout.outputs.map(({ name }) => ({ name, values: new Float64Array(count) }));
  const [verdict, reason] = [new Array<string>(count), new Array<string>(count)];
  let final = true;

  async function read(_: unknown, part: number): Promise<void> {
    const [from, to] = [part, part + 1].map((end) => Math.floor((count * end) / READERS));
    for await (const variant of readResults(db, study, { from, to })) {
      const { position, runs } = variant;
      for (const { name, cells } of inputs) cells[position] = variant.values[name];
      for (const { name, values } of outputs) values[position] = meanOutput(runs, name) ?? NaN;
      verdict[position] = verdictOf(variant);
      reason[position] = reasonOf(layout, variant);
      if (runs.some(({ status }) => status === 'pending' || status === 'error')) final = false;
    }
  }
  await Promise.all(Array.from({ length: READERS }, read));

  return {
    quantities: Object.fromEntries([
      ...inputs.map(({ name, cells }) => [
        name,
        cells.every((cell) => typeof cell === 'number')
          ? { values: Float64Array.from(cells) }
          : textColumn(cells.map(String)),
      ]),
      ...outputs.map(({ name, values }) => [name, { values }]),
    ]),
    verdict: textColumn(verdict, verdicts),
    reason: textColumn(reason),
    final,
  };
}
