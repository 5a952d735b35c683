// Nonlinear response history analysis of a plan. docs/plans.md describes it.
import { badInput, count } from '@spandrel/base';
import { basePanelWarning, parsePlanModelling, type Plan } from '@spandrel/walls';
import type { Output } from '../Analysis';
import { beamShearOutputs, demandCurves, demandOutputs, withheldOfBeams } from '../demands/memberShears';
import { beyondLaws } from '../nrha/beyondLaws';
import { lossOutputs, lossRemark, lossValues, withheldOfLosses } from '../nrha/losses';
import { nrha, type NrhaInput } from '../nrha/nrha';
import { coarseStepRemark } from '../nrha/Ringing';
import { shakingOptions } from '../nrha/shake';
import { oncePerInput } from '../oncePerInput';
import {
  alongAxes,
  DEMANDS,
  memberCurves,
  memberOutputs,
  valuesAlongAxes,
  type DemandNames,
} from './declarations';
import { weakerLimits } from './limitMoment';
import { largestPeak, memberDemands } from './memberDemands';
import { MODEL_OPTIONS, panelCount } from './modelling';
import { MOTIONS, type PlanMode } from './modes';
import { planDemands } from './planDemands';
import { responseCurves, responseCurveSpecs, SHARED_CURVES } from './responseCurves';
import { expectedShearRatio, shakePlan, type PlanNrhaInput, type PlanResponse } from './shakePlan';
import { extendOptions, type PlanForm } from './withPlanForm';

type Options = Omit<NrhaInput['options'], 'dampedModes'> & { dampedModes?: number };

const DAMPED_MODES = { planar: shakingOptions.parse({}).dampedModes, plan: 24 };
const REPORTED_MODES = [1, 2, 3];
const FAILURES = ['beamRotation', 'wallTensionStrain', 'wallCompressionStrain', 'shearStress'];

const NAMES: DemandNames = {
  tension: ['wallTensionStrain', 'wallTensionByWall'],
  compression: ['wallCompressionStrain', 'wallCompressionByWall'],
  shearStress: ['wallShearStress', 'wallShearByWall'],
  rotation: ['beamRotation', 'beamRotationByLine'],
};

const BY_AXIS = ['roofDisplacement', 'storeyDrift', 'coreShear', 'overturningMoment'];

const modeOutputs = REPORTED_MODES.flatMap((mode): Output[] => [
  { name: `period${mode}`, label: `Period of unloaded mode ${mode}`, unit: 's' },
  ...MOTIONS.map((motion) => ({
    name: `massShare${motion}${mode}`,
    label: `Mass share of mode ${mode} in ${motion.toLowerCase()}`,
    unit: '',
  })),
]);

function modeValues(modes: PlanMode[]): Record<string, number> {
  return Object.fromEntries(
    REPORTED_MODES.flatMap((mode) => [
      [`period${mode}`, modes[mode - 1].period],
      ...MOTIONS.map((motion, i) => [`massShare${motion}${mode}`, modes[mode - 1].massShares[i]]),
    ]),
  );
}

const limitStates = oncePerInput((plan: Plan) => weakerLimits(plan));

function overallPeaks(
  { plan }: PlanNrhaInput,
  { storeys, values, recorded }: PlanResponse,
): Record<string, number> {
  const [base, roof] = [storeys[0], storeys[storeys.length - 1]];
  const outputs: Record<string, number> = {};
  const byAxis = (name: string, watched: (axis: number) => number[]): number[] => {
    const peaks = [0, 1].map((axis) => largestPeak(values, watched(axis)));
    Object.assign(outputs, { [name]: Math.max(...peaks) }, valuesAlongAxes(name, peaks));
    return peaks;
  };
  byAxis('roofDisplacement', (axis) => [roof.sway[axis]]);
  byAxis('storeyDrift', (axis) => storeys.flatMap(({ drifts }) => drifts[axis]));
  byAxis('coreShear', (axis) => [base.coreShears[axis]]);
  const moments = byAxis('overturningMoment', (axis) => [base.moments[axis]]);
  return {
    ...outputs,
    roofTwist: largestPeak(values, [roof.sway[2]]),
    residualDrift: Math.max(...recorded.residualDrifts.map(Math.abs)),
    momentRatio: Math.max(...limitStates(plan).map(({ moment }, axis) => moments[axis] / moment)),
  };
}

export const planNrha: PlanForm<Options, PlanNrhaInput> = {
  options: extendOptions(nrha, {
    dampedModes: count(
      `Modes that modal damping acts on; by default ${DAMPED_MODES.planar}, or ${DAMPED_MODES.plan} in a plan`,
      200,
    ).optional(),
  }),
  planarOptions: (options) => ({ ...options, dampedModes: options.dampedModes ?? DAMPED_MODES.planar }),
  reads: [...Object.keys(shakingOptions.shape), ...MODEL_OPTIONS, 'failure'],
  shared: [
    ...BY_AXIS,
    ...[
      'residualDrift',
      'wallTensionStrain',
      'wallCompressionStrain',
      'beamRotation',
      'momentRatio',
      'energyError',
    ],
    ...SHARED_CURVES,
    ...[...demandOutputs, ...lossOutputs].map(({ name }) => name),
  ],
  outputs: (members) => [
    { name: 'wallShearStress', label: DEMANDS.shearStress.label, unit: '' },
    { name: 'roofTwist', label: 'Roof twist', unit: 'rad' },
    ...nrha.outputs
      .filter(({ name }) => BY_AXIS.includes(name))
      .flatMap(({ headline, ...output }) => alongAxes(output)),
    ...modeOutputs,
    ...memberOutputs(NAMES, members),
    ...beamShearOutputs(members),
  ],
  curves: [...memberCurves(NAMES), ...demandCurves, ...responseCurveSpecs],

  input({ design, options }) {
    const dampedModes = options.dampedModes ?? DAMPED_MODES.plan;
    const modelling = parsePlanModelling('nrha', design, { ...options, dampedModes });
    const idle = Object.keys(options.failure ?? {}).find((name) => !FAILURES.includes(name));
    if (idle)
      throw badInput(`a plan has no such criterion; it has ${FAILURES.join(', ')}`, [
        'nrha',
        'failure',
        idle,
      ]);
    return { ...modelling, fck: design.fck };
  },

  withholds: ({ plan, options }, output) =>
    ['beamRotation', 'beamLoss'].includes(output) && plan.doors.length === 0
      ? 'the plan has no doors'
      : (withheldOfBeams(plan.doors, output) ?? withheldOfLosses(options.degradation, output)),

  warning: basePanelWarning,

  cost(input, duration) {
    const { plan, options } = input;
    // Seconds for each panel: to set it up, and in each step for its strips and the band's width.
    const step = 1e-9 * (400 + 60 * options.legStrips + 2 * (plan.vertices.length + 3) ** 2);
    const steps = (duration + options.freeVibration) / options.timeStep;
    return panelCount(input) * (4e-4 + steps * step * (options.solver === 'plain' ? 15 : 1));
  },

  run(input, motion) {
    if (!motion) throw new Error('nrha needs a motion');
    const { plan } = input;
    const response = shakePlan(input, motion);
    const { storeys, values, modes, energyError } = response;
    const members = memberDemands(plan, storeys, values, NAMES);
    const outputs = {
      ...overallPeaks(input, response),
      ...members.outputs,
      ...modeValues(modes),
      ...lossValues(response.losses),
      energyError,
    };
    const remark = [
      input.options.degradation
        ? lossRemark(response.losses)
        : beyondLaws(outputs, members.outputs.wallShearStress / expectedShearRatio(input)),
      coarseStepRemark(energyError, response.ringing),
    ]
      .filter(Boolean)
      .join('; ');
    const demands = planDemands(input, response, { outputs, curves: members.curves });
    return {
      outputs: { ...demands.outputs, ...outputs },
      curves: { ...demands.curves, ...responseCurves(plan, response, members.curves) },
      ...(remark && { remark }),
    };
  },
};
