// Runs a study of examples/ in memory, as the command would but without the database.
import { builtIns, evaluate, type Curves, type Outcome } from '@spandrel/analyses';
import { scaledMotion } from '@spandrel/motions';
import {
  buildLayout,
  exportColumns,
  exportRows,
  loadStudy,
  planVariant,
  variantResult,
  type Plan,
  type Study,
} from '@spandrel/study';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { parseDocument } from 'yaml';

export type ExampleRow = Record<string, number & string>;

export interface ExampleVariant {
  /** One for each record. */
  rows: ExampleRow[];
  results: { analysis: string; input: unknown; curves: Curves }[];
}

export function exampleFile(name: string): string {
  return fileURLToPath(new URL(`../../examples/${name}.yaml`, import.meta.url));
}

/** @param changes Other values at some places in the file, such as `hazard/records`. */
export async function loadExample(name: string, changes: Record<string, unknown> = {}): Promise<Study> {
  const fileName = exampleFile(name);
  const document = parseDocument(await readFile(fileName, 'utf8'));
  for (const [place, value] of Object.entries(changes)) document.setIn(place.split('/'), value);
  return loadStudy({
    fileName,
    registry: builtIns,
    source: String(document),
    files: { read: (path) => readFile(path) },
  });
}

export async function runExample(name: string, changes?: Record<string, unknown>): Promise<ExampleVariant[]> {
  const study = await loadExample(name, changes);
  const layout = buildLayout(study);
  const columns = exportColumns(layout);
  const run = ({ values, scales, tasks }: Plan, position: number): ExampleVariant => {
    const results = tasks.map(({ analysis, input, record, level }) => {
      const motion = record === undefined ? undefined : study.cases[record].motion;
      const scaled = motion && scaledMotion(motion, Number(scales[record ?? 0]));
      return {
        ...(evaluate(analysis, input, scaled) as Outcome),
        analysis: analysis.name,
        input,
        record,
        level,
      };
    });
    const rows = exportRows(variantResult(layout, { position, values, scales, tasks: results }), columns);
    return { rows: rows as ExampleRow[], results };
  };
  return Array.from(study.variants, (values, position) => run(planVariant(study, values), position));
}

export async function exampleRows(name: string, changes?: Record<string, unknown>): Promise<ExampleRow[]> {
  return (await runExample(name, changes)).flatMap(({ rows }) => rows);
}
