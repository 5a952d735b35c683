import { analysisNamed, type CurveSpec, type Output } from '@spandrel/analyses';
import type { Field } from '@spandrel/base';
import { limitsOf, type Limit } from '../schema/limits';
import type { Definition } from '../schema/studySchema';
import type { Study } from '../Study';
import { variableField } from '../variants/variableField';

/** All that is needed to read a study's results. It is stored, so they open whatever becomes of its analyses. */
export interface Layout {
  inputs: Field[];
  outputs: (Output & { analysis: string })[];
  analyses: { name: string; version: number; label: string; needsMotion: boolean; curves: CurveSpec[] }[];
  records: { name: string; synthetic: boolean }[];
  limits: Limit[];
}

export function outputsOf({ analyses, hazard }: Definition): Layout['outputs'] {
  return Object.keys(analyses).flatMap((analysis) =>
    analysisNamed(analysis)
      .outputs.filter(({ needsSpectrum }) => hazard.spectrum || !needsSpectrum)
      .map((output) => ({ ...output, analysis })),
  );
}

export function layoutOf({ definition, records }: Pick<Study, 'definition' | 'records'>): Layout {
  return {
    inputs: Object.keys(definition.vary).map(variableField),
    outputs: outputsOf(definition),
    analyses: Object.keys(definition.analyses)
      .map(analysisNamed)
      .map(({ name, version, label, needsMotion, curves }) => ({
        name,
        version,
        label,
        needsMotion,
        curves,
      })),
    records: records.map(({ name, synthetic }) => ({ name, synthetic })),
    limits: limitsOf(definition.limits),
  };
}
