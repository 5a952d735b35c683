// One analysis of one variant as a script for OpenSees. docs/opensees.md describes it.
import { GRAVITY, inadmissible } from '@spandrel/base';
import { Structure } from '@spandrel/mechanics';
import type { Motion } from '@spandrel/motions';
import { nonlinearModel, type NonlinearModel } from '@spandrel/walls';
import { isRefusal } from '../analysisInput';
import { estimatedStrength } from '../capacity/mechanism';
import type { NrhaInput } from '../nrha/nrha';
import { timeSteps } from '../nrha/shake';
import { loadPattern } from '../pushover/loadPattern';
import { stepsBetween } from '../pushover/protocol';
import type { PushoverInput } from '../pushover/pushover';
import { command, quoted, variables, type Statement } from './Language';
import { python } from './python';
import { tcl } from './tcl';
import { writeModel } from './writeModel';

/** The analyses that can be written as a script. */
export const scriptedAnalyses = ['nrha', 'pushover'] as const;

export interface ScriptRequest {
  language: 'tcl' | 'python';
  analysis: (typeof scriptedAnalyses)[number];
  /** What that analysis's `input` gave. */
  input: unknown;
  /** Already scaled. */
  motion?: Motion;
  /** Labelled texts for the heading. They may hold anything. */
  about: Record<string, string>;
}

/** OpenSees's usual solver can find only a small part of the modes that there are. */
function eigenVariables({ mass }: NonlinearModel, wanted: number): Statement[] {
  const all = mass.filter((each) => each > 0).length;
  const modes = Math.min(wanted, all);
  return variables({ modes, eigenSolver: 2 * modes + 8 < all ? '-genBandArpack' : '-fullGenLapack' });
}

function shaking(input: NrhaInput, motion?: Motion): Statement[] {
  if (!motion) throw new Error('nrha needs a motion');
  const { building, options } = input;
  const { timeStep: dt, damping, dampingModel, rayleighPeriods, collapseDrift, collapseShortening } = options;
  const model = nonlinearModel(input);
  const estimate = estimatedStrength(building, input.estimate);
  return [
    ...writeModel(model),
    ...eigenVariables(model, options.dampedModes),
    ...variables({
      dt,
      steps: timeSteps(motion, options),
      damping,
      dampingModel,
      rayleighPeriods: [rayleighPeriods.long, rayleighPeriods.short],
      collapseDrift,
      collapseShortening,
      firstAcceleration: -GRAVITY * motion.samples[0],
    }),
    { comment: "Spandrel's estimate of the overturning moment and base shear, for the two ratios" },
    ...variables({ estimate: estimate ? [estimate.moment, estimate.shear] : [] }),
    { comment: 'The scaled record, in g' },
    ...variables({ record: [...motion.samples, 0] }),
    command('timeSeries', 'Path', 2, '-dt', motion.dt, '-values', ['record'], '-factor', GRAVITY),
  ];
}

function pushing(input: PushoverInput): Statement[] {
  const { targets, step, direction } = input.protocol;
  const { options } = input;
  const model = nonlinearModel(input);
  return [
    ...writeModel(model, loadPattern(model, new Structure(model), options.pattern)),
    ...eigenVariables(model, 1),
    { comment: "The roof's drifts, positive to the right" },
    ...variables({
      targets: targets.map((target) => direction * target),
      stepCounts: targets.map((target, i) => stepsBetween(targets[i - 1] ?? 0, target, step)),
      strengthLoss: options.strengthLoss,
    }),
  ];
}

/** A script that needs no other file. Throws `inadmissible` for a design that has no model. */
export function openSeesScript({ language, analysis, input, motion, about }: ScriptRequest): string {
  if (isRefusal(input)) throw inadmissible(input.inadmissible);
  const writer = { tcl, python }[language];
  const heading = Object.entries(about).map(([label, text]) => ({ comment: `${label}: ${quoted(text)}` }));
  const statements =
    analysis === 'nrha' ? shaking(input as NrhaInput, motion) : pushing(input as PushoverInput);
  return [
    `# Spandrel's ${analysis} of one variant, for OpenSees 3, in kN, m, t and s.`,
    "# It prints its results under Spandrel's names.",
    ...heading.map(writer.write),
    writer.opening,
    ...statements.map(writer.write),
    writer.preparation,
    writer[analysis],
  ].join('\n');
}
