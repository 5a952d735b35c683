import { declaredFor, type Analysis, type Declarations } from '@spandrel/analyses';
import { withPreset } from '@spandrel/walls';
import type { Definition } from '../schema/studySchema';

/** The file's design over each preset that its variants start from. */
function startingDesigns({ design, vary, variants }: Definition): unknown[] {
  const rows = variants?.map((row) => row.preset ?? design.preset) ?? [design.preset];
  const presets = new Set<unknown>([vary.preset ?? rows].flat());
  return [...presets].map((preset) => withPreset({ ...design, preset }));
}

/** An analysis's outputs and curves in a study. A plan has its own, and some for each of its walls and doors. */
export function studyDeclarations(definition: Definition, analysis: Analysis): Declarations {
  return analysis.forPlan ? declaredFor(analysis, startingDesigns(definition)) : analysis;
}
