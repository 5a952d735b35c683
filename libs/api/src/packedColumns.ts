// The two forms in which a study's columns are sent.
import {
  readColumns,
  type ColumnEntry,
  type Store,
  type StoredStudy,
  type StudyColumns,
} from '@spandrel/store';
import { measures, type Layout, type Measure } from '@spandrel/study';

interface Subject {
  study: string;
  layout: Layout;
  /** The outputs that have columns: each at each level where it differs. */
  measures: Measure[];
  variantCount: number;
}

export type ColumnsHead = Subject & StudyColumns['head'];

interface Base64Column extends Omit<ColumnEntry, 'place'> {
  /** Little-endian doubles. */
  values: string;
}

interface Base64Columns extends Subject {
  quantities: Record<string, Base64Column>;
  verdict: Base64Column;
  reason: Base64Column;
}

function describeStudy({ name, layout, variantCount }: StoredStudy): Subject {
  return { study: name, layout, measures: measures(layout), variantCount };
}

export async function base64Columns(store: Store, study: StoredStudy): Promise<Base64Columns> {
  const { head, numbers } = await readColumns(store, study);
  const size = 8 * study.variantCount;
  const packed = ({ place, ...entry }: ColumnEntry): Base64Column => ({
    ...entry,
    values: numbers.toString('base64', size * place, size * (place + 1)),
  });
  return {
    ...describeStudy(study),
    quantities: Object.fromEntries(
      Object.entries(head.quantities).map(([name, entry]) => [name, packed(entry)]),
    ),
    verdict: packed(head.verdict),
    reason: packed(head.reason),
  };
}

/** The head as a line of JSON, padded to a multiple of 8 bytes, then the numbers. */
export async function binaryColumns(store: Store, study: StoredStudy): Promise<Buffer[]> {
  const { head, numbers } = await readColumns(store, study);
  const line = JSON.stringify({ ...describeStudy(study), ...head } satisfies ColumnsHead);
  return [Buffer.from(`${line}${' '.repeat(7 - (Buffer.byteLength(line) % 8))}\n`), numbers];
}
