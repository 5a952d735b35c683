// Results for charts. Unlike `readResults`, it makes no object for a task: outputs come as blocks of doubles, through pg.
import { SpandrelError } from '@spandrel/base';
import type { Layout, Plan, Slot, TaskResult, Values } from '@spandrel/study';
import pg from 'pg';
import type { StoredStudy } from '../queries/readStudy';
import { decodeSlot, encodeSlot, type SlotColumns } from '../queries/slots';

/** The runs of one analysis, or its summaries, in the order of their variants and slots. */
export interface Block {
  analysis: string;
  outputs: string[];
  /** Those of one variant's tasks. Every variant has the same. */
  slots: Slot[];
  /** Each task's outputs as big-endian doubles, NaN where it has none. */
  numbers: DataView;
  /** The tasks that are not plainly `ok`. Variants count from the page's first. */
  remarks: [variant: number, slot: number, status: TaskResult['status'], reason: string][];
}

/** Some variants in a row, with their results. */
export interface Page {
  variants: [values: Values, scales: Plan['scales']][];
  blocks: Block[];
}

/** Runs an aggregate in which $1 is the study, $2 the page's first position, and $3 the one past its last. */
type Aggregate = <Row extends object>(sql: string) => Promise<Row>;

async function readBlock(
  aggregate: Aggregate,
  layout: Layout,
  analysis: string,
  slots: Slot[],
): Promise<Block> {
  const [{ summary }] = slots;
  const outputs = layout.outputs
    .filter((output) => output.analysis === analysis && !output.expression && output.summary === summary)
    .map(({ name }) => name);
  const doubles = outputs.map(
    (name) => `float8send(coalesce((r.outputs ->> ${pg.escapeLiteral(name)})::float8, 'NaN'))`,
  );
  const { bytes, remarks } = await aggregate<{ bytes: Buffer; remarks: Block['remarks'] | null }>(
    `SELECT string_agg(${doubles.join(' || ') || `''::bytea`}, '' ORDER BY t.variant, t.record, t.level) AS bytes,
      json_agg(json_build_array(t.variant - $2, greatest(t.record, t.level, 0), coalesce(r.status, 'pending'), coalesce(r.reason, '')))
        FILTER (WHERE r.status IS DISTINCT FROM 'ok' OR r.reason <> '') AS remarks
    FROM "Task" t LEFT JOIN LATERAL (SELECT status, reason, outputs FROM "Result" WHERE hash = t.hash LIMIT 1) r ON true
    WHERE t."studyId" = $1 AND t.variant >= $2 AND t.variant < $3 AND t.analysis = ${pg.escapeLiteral(analysis)}
      AND t.record ${summary ? '=' : '<>'} ${encodeSlot({ summary: true }).record}`,
  );
  return {
    analysis,
    outputs,
    slots,
    numbers: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
    remarks: remarks ?? [],
  };
}

/** The variants from one position up to another. Throws if the study has been replaced. */
export async function readPage(pool: pg.Pool, study: StoredStudy, from: number, to: number): Promise<Page> {
  const aggregate: Aggregate = async (sql) => {
    const { rows } = await pool.query(
      `${sql} HAVING EXISTS (SELECT FROM "Study" WHERE id = $1 AND digest = $4)`,
      [study.id, from, to, study.digest],
    );
    if (rows[0]) return rows[0];
    throw new SpandrelError('failure', `"${study.name}" was replaced or deleted while it was being read.`);
  };
  // As `readResults` orders them, which decides the order of a run's reasons.
  const { tasks } = await aggregate<{ tasks: (SlotColumns & { analysis: string })[] }>(
    `SELECT json_agg(json_build_object('analysis', analysis, 'record', record, 'level', level) ORDER BY record, level, analysis) AS tasks
    FROM "Task" WHERE "studyId" = $1 AND variant = $2 AND $2 < $3`,
  );
  const groups = new Map<string, (Slot & { analysis: string })[]>();
  for (const task of tasks.map(decodeSlot)) {
    const key = `${task.analysis} ${task.summary}`;
    groups.set(key, [...(groups.get(key) ?? []), task]);
  }
  const blocks: Block[] = [];
  // One query at a time, since opening another connection would cost more than it saves.
  for (const slots of groups.values())
    blocks.push(await readBlock(aggregate, study.layout, slots[0].analysis, slots));
  const { text } = await aggregate<{ text: string }>(
    `SELECT string_agg(concat('[', "values", ',', scales, ']'), ',' ORDER BY position) AS text
    FROM "Variant" WHERE "studyId" = $1 AND position >= $2 AND position < $3`,
  );
  return { variants: JSON.parse(`[${text}]`), blocks };
}
