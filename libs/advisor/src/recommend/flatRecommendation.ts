import { subjectName, type Row } from '@spandrel/study';
import type { Appraisal, Recommendation } from './Recommendation';

/** Inputs and outputs as an export names them, then the steel, then the least margin on each limited output. */
function flat(
  { values, outputs, steel, margins, governing, position }: Appraisal,
  meetsLimits: boolean,
): Row {
  const widestFirst = margins.toSorted((a, b) => b.margin - a.margin);
  return {
    ...values,
    ...(position !== undefined && { status: 'ok' }),
    meetsLimits,
    ...outputs,
    ...Object.fromEntries(
      steel
        .filter(({ name }) => !(name in values || name in outputs))
        .map(({ name, value }) => [name, value]),
    ),
    governingLimit: governing ? subjectName(governing.limit) : null,
    ...Object.fromEntries(widestFirst.map(({ limit, margin }) => [`margin.${subjectName(limit)}`, margin])),
  };
}

/** A recommendation with each design as one flat row. */
export function flatRecommendation({
  runs,
  designs,
  nearest,
  ...rest
}: Recommendation): Omit<Recommendation, 'designs' | 'nearest'> & { designs: Row[]; nearest: Row[] } {
  return {
    runs,
    designs: designs.map((design) => flat(design, true)),
    nearest: nearest.map((design) => flat(design, false)),
    ...rest,
  };
}
