import { analysisInput, builtIns, evaluate, type Outcome } from '@spandrel/analyses';
import type { Motion, Spectrum } from '@spandrel/motions';
import { designSchema, withPreset } from '@spandrel/walls';

/** Runs one analysis in memory, on a design as a study file would give it. */
export function analyse(
  name: string,
  design: object,
  { options = {}, spectrum, motion }: { options?: object; spectrum?: Spectrum; motion?: Motion } = {},
): Outcome {
  const analysis = builtIns.named(name);
  return evaluate(
    analysis,
    analysisInput(analysis, {
      design: designSchema.parse(withPreset(design)),
      options: analysis.options.parse(options),
      spectrum,
    }),
    motion,
  ) as Outcome;
}
