// One analysis of one variant as a script for OpenSees. docs/opensees.md describes it.
import { badInput, GRAVITY, inadmissible } from '@spandrel/base';
import { Structure, type Frame } from '@spandrel/mechanics';
import { yComponent, type Motion } from '@spandrel/motions';
import { nonlinearModel, planModel, weightAbove } from '@spandrel/walls';
import { isRefusal } from '../analysisInput';
import { estimatedStrength } from '../capacity/mechanism';
import { timeSteps } from '../nrha/Duration';
import type { NrhaInput } from '../nrha/nrha';
import { planLoadPattern, pushDirection, type PlanPushoverInput } from '../plan/pushover';
import { expectedShearRatio, type PlanNrhaInput } from '../plan/shakePlan';
import { isPlanInput } from '../plan/withPlanForm';
import { loadPattern } from '../pushover/loadPattern';
import { stepsBetween } from '../pushover/protocol';
import type { PushoverInput } from '../pushover/pushover';
import { command, quoted, variables, type Statement } from './Language';
import { python } from './python';
import { tcl } from './tcl';
import { writeModel } from './writeModel';
import { writePlan } from './writePlan';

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

/** The unbalanced force at equilibrium, over the building's weight. */
const TOLERANCE = 1e-7;

function unwritable(options: string, effect: string): Error {
  return badInput(
    `A script cannot hold ${options}, and could then ${effect}. To check the rest of the model, export a study without that.`,
  );
}

function solverVariables({ mass }: Frame, weight: number, wantedModes: number): Statement[] {
  const all = mass.filter((each) => each > 0).length;
  const modes = Math.min(wantedModes, all);
  // OpenSees's usual solver can find only a small part of the modes that there are.
  const eigenSolver = 2 * modes + 8 < all ? '-genBandArpack' : '-fullGenLapack';
  return variables({ tolerance: TOLERANCE * weight, modes, eigenSolver });
}

function shakingVariables(options: NrhaInput['options'], motion: Motion): Statement[] {
  const { timeStep: dt, damping, dampingModel, rayleighPeriods, collapseDrift, collapseShortening } = options;
  return variables({
    dt,
    steps: timeSteps(motion, options),
    damping,
    dampingModel,
    rayleighPeriods: [rayleighPeriods.long, rayleighPeriods.short],
    collapseDrift,
    collapseShortening,
  });
}

/** The limits under `failure`, each as the name of a printed peak and the most that it may reach. */
function failureVariables(input: NrhaInput | PlanNrhaInput): Statement[] {
  const { shearStress, horizontalRatio, driftCapacity, ...peaks } = input.options.failure ?? {};
  const inPlan = 'plan' in input;
  const unwritten = Object.entries({
    shearStress: inPlan ? undefined : shearStress,
    horizontalRatio,
    driftCapacity,
  })
    .filter(([, limit]) => limit !== undefined)
    .map(([name]) => `failure.${name}`);
  if (unwritten.length > 0) throw unwritable(unwritten.join(' and '), 'stand where Spandrel collapses');
  const limits = {
    ...peaks,
    ...(inPlan && shearStress !== undefined && { wallShearStress: shearStress * expectedShearRatio(input) }),
  };
  return variables({ failureLimits: Object.entries(limits) });
}

function timeSeries(tag: number, name: string, { dt, samples }: Motion): Statement[] {
  return [
    ...variables({ [name]: [...samples, 0] }),
    command('timeSeries', 'Path', tag, '-dt', dt, '-values', [name], '-factor', GRAVITY),
  ];
}

function protocolVariables({ protocol, options }: PushoverInput | PlanPushoverInput): Statement[] {
  const { targets, step, direction } = protocol;
  return [
    { comment: "The roof's drifts, positive to the right" },
    ...variables({
      targets: targets.map((target) => direction * target),
      stepCounts: targets.map((target, i) => stepsBetween(targets[i - 1] ?? 0, target, step)),
      strengthLoss: options.strengthLoss,
    }),
  ];
}

function shakingRow(input: NrhaInput, motion: Motion): Statement[] {
  const { building, options } = input;
  const model = nonlinearModel(input);
  const estimate = estimatedStrength(building, input.estimate);
  return [
    ...writeModel(model),
    ...solverVariables(model, weightAbove(building), options.dampedModes),
    ...shakingVariables(options, motion),
    ...failureVariables(input),
    ...variables({ firstAcceleration: -GRAVITY * motion.samples[0] }),
    { comment: "Spandrel's estimate of the overturning moment and base shear, for the two ratios" },
    ...variables({ estimate: estimate ? [estimate.moment, estimate.shear] : [] }),
    { comment: 'The scaled record, in g' },
    ...timeSeries(2, 'record', motion),
  ];
}

function pushingRow(input: PushoverInput): Statement[] {
  const model = nonlinearModel(input);
  return [
    ...writeModel(model, loadPattern(model, new Structure(model), input.options.pattern)),
    ...solverVariables(model, weightAbove(input.building), 1),
    ...protocolVariables(input),
  ];
}

function shakingPlan(input: PlanNrhaInput, motion: Motion): Statement[] {
  const { plan, options, fck } = input;
  const model = planModel(input);
  const across = yComponent(motion);
  return [
    ...writePlan({ plan, model, fck }),
    ...solverVariables(model, weightAbove(plan), options.dampedModes),
    ...shakingVariables(options, motion),
    ...failureVariables(input),
    ...variables({ firstAccelerations: [motion, across].map(({ samples }) => -GRAVITY * samples[0]) }),
    { comment: 'The scaled records along x and along y, in g' },
    ...timeSeries(2, 'recordX', motion),
    ...timeSeries(3, 'recordY', across),
  ];
}

function pushingPlan(input: PlanPushoverInput): Statement[] {
  const { plan, options, fck } = input;
  const model = planModel(input);
  const pattern = planLoadPattern(model, new Structure(model), options);
  return [
    { comment: 'The plan is turned so that the push is along x' },
    ...writePlan({ plan, model, fck, pattern, along: pushDirection(options) }),
    ...solverVariables(model, weightAbove(plan), 1),
    ...protocolVariables(input),
  ];
}

function analysisStatements({ analysis, input, motion }: ScriptRequest): Statement[] {
  if (analysis === 'pushover')
    return isPlanInput(input) ? pushingPlan(input as PlanPushoverInput) : pushingRow(input as PushoverInput);
  if (!motion) throw new Error('nrha needs a motion');
  return isPlanInput(input)
    ? shakingPlan(input as PlanNrhaInput, motion)
    : shakingRow(input as NrhaInput, motion);
}

/** A script that needs no other file. Throws `inadmissible` for a design that has no model, and `bad-input` for options that it cannot hold. */
export function openSeesScript(request: ScriptRequest): string {
  const { language, analysis, input, about } = request;
  if (isRefusal(input)) throw inadmissible(input.inadmissible);
  if ((input as PushoverInput).options.degradation)
    throw unwritable('degradation', 'keep strength that Spandrel loses');
  const writer = { tcl, python }[language];
  const heading = Object.entries(about).map(([label, text]) => ({ comment: `${label}: ${quoted(text)}` }));
  const procedures = isPlanInput(input) ? writer.plan : writer.row;
  return [
    `# Spandrel's ${analysis} of one variant, for OpenSees 3, in kN, m, t and s.`,
    "# It prints its results under Spandrel's names.",
    ...heading.map(writer.write),
    writer.opening,
    ...analysisStatements(request).map(writer.write),
    writer.preparation,
    procedures.measuring,
    ...(analysis === 'nrha' ? [writer.shaking] : []),
    procedures[analysis],
  ].join('\n');
}
