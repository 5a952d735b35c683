import { badInput } from '@spandrel/base';
import { variantColumns, type Column, type Queries, type StoredStudy } from '@spandrel/store';
import type { Layout } from '@spandrel/study';
import { Recent } from './Recent';

/** Of variants times columns. It keeps an answer under about 100 MB. */
const MOST_CELLS = 10_000_000;

interface PackedColumn {
  /** Little-endian doubles, in base64. */
  values: string;
  choices?: string[];
}

export interface PackedResults {
  study: string;
  layout: Layout;
  quantities: Record<string, PackedColumn>;
  verdict: PackedColumn;
  reason: PackedColumn;
}

/** Those being read, and those that can no longer change. */
const kept = new Recent<Promise<PackedResults>>(MOST_CELLS);

function pack({ values, choices }: Column): PackedColumn {
  return { values: Buffer.from(values.buffer).toString('base64'), choices };
}

export async function packedResults(db: Queries, study: StoredStudy): Promise<PackedResults> {
  const { name, layout, variantCount, digest } = study;
  const cells = variantCount * (layout.inputs.length + layout.derived.length + layout.outputs.length);
  if (cells > MOST_CELLS)
    throw badInput(`"${name}" has ${cells} values, and a page can hold ${MOST_CELLS}. Export it instead.`);
  const key = `${study.id} ${digest}`;
  async function read(): Promise<PackedResults> {
    let final = false;
    try {
      const columns = await variantColumns(db, study);
      final = columns.final;
      const quantities = Object.fromEntries(
        Object.entries(columns.quantities).map(([name, column]) => [name, pack(column)]),
      );
      return {
        study: name,
        layout,
        quantities,
        verdict: pack(columns.verdict),
        reason: pack(columns.reason),
      };
    } finally {
      if (!final) kept.delete(key);
    }
  }
  return kept.get(key) ?? kept.set(key, read(), cells);
}

/** Starts reading a study that is likely to be opened next. A fault is left for that request to meet. */
export function readAhead(db: Queries, study?: StoredStudy): void {
  if (study) packedResults(db, study).catch(() => undefined);
}
