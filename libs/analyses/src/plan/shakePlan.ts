// The time loop of a plan: gravity, then both components of the ground motion step by step.
import { GRAVITY, KPA_PER_MPA, SpandrelError } from '@spandrel/base';
import {
  createStepper,
  naturalModes,
  ResponseHistory,
  Structure,
  type GaugeValues,
} from '@spandrel/mechanics';
import { accelerationAt, yComponent, type Motion } from '@spandrel/motions';
import { planModel, weightAbove, type PlanModelling } from '@spandrel/walls';
import { FloorAccelerations } from '../demands/FloorAccelerations';
import type { WithProfiles } from '../demands/profiles';
import { buildDamping } from '../nrha/damping';
import { Duration } from '../nrha/Duration';
import type { NrhaInput } from '../nrha/nrha';
import { Ringing } from '../nrha/Ringing';
import { WallCheck } from '../nrha/WallCheck';
import { oncePerInput } from '../oncePerInput';
import { describeMode, type PlanMode } from './modes';
import { planGauges, type StoreyChannels } from './PlanGauges';
import { PlanRecorder, type Bound } from './PlanRecorder';

export interface PlanNrhaInput extends PlanModelling<NrhaInput['options']>, WithProfiles {
  /** MPa */
  fck: number;
}

export interface PlanResponse {
  storeys: StoreyChannels[];
  values: GaugeValues;
  recorded: PlanRecorder;
  /** g, by axis and floor, at the mass centre. */
  accelerations: number[][];
  /** Of the unloaded model: at least three. */
  modes: PlanMode[];
  energyError: number;
  ringing: Ringing;
  losses: Record<string, number>;
}

/** √fce over √fck, by which a limit on the shear stress at expected strengths is raised. */
export function expectedShearRatio({ plan, fck }: PlanNrhaInput): number {
  return Math.sqrt(plan.concrete.strength / (KPA_PER_MPA * fck));
}

export function collapseBounds(input: PlanNrhaInput, storeys: StoreyChannels[]): Bound[] {
  const { walls, doors } = input.plan;
  const { collapseDrift, collapseShortening, failure = {} } = input.options;
  const shear = expectedShearRatio(input);
  return storeys.flatMap(({ drifts, shortening, strains, shearStresses, rotations }, storey) => {
    const bound = (
      demand: string,
      channels: number[],
      most: number | undefined,
      [low, high] = [-1, 1],
    ): Bound[] =>
      most === undefined
        ? []
        : [
            {
              channels,
              low: low * most,
              high: high * most,
              cause: `the ${demand} storey ${storey + 1} passed ${most}`,
            },
          ];
    return [
      ...bound('drift of', drifts.flat(), collapseDrift),
      ...bound('shortening of', [shortening], collapseShortening, [-Infinity, 1]),
      ...doors.flatMap(({ name }, door) =>
        bound(`beam rotation over door ${name} in`, [rotations[door]], failure.beamRotation),
      ),
      ...walls.flatMap(({ name }, wall) => [
        ...bound(`tension strain of wall ${name} in`, strains[wall], failure.wallTensionStrain, [
          -Infinity,
          1,
        ]),
        ...bound(`compression strain of wall ${name} in`, strains[wall], failure.wallCompressionStrain, [
          -1,
          Infinity,
        ]),
        ...bound(`shear stress of wall ${name} in`, shearStresses[wall], failure.shearStress, [
          -shear,
          shear,
        ]),
      ]),
    ];
  });
}

const prepare = oncePerInput((input: PlanNrhaInput) => {
  const model = planModel(input);
  return { model, modes: naturalModes(new Structure(model), Math.max(3, input.options.dampedModes)) };
});

export function shakePlan(input: PlanNrhaInput, motion: Motion): PlanResponse {
  const { plan, options, fck } = input;
  const { timeStep, dampedModes } = options;
  const { model, modes } = prepare(input);
  const { gauges, storeys } = planGauges(plan, model, fck);
  const walls = new WallCheck(model.failures, gauges);
  const stepper = createStepper(
    {
      frame: model,
      influence: model.influence,
      staticLoad: model.gravity,
      damping: buildDamping(modes.slice(0, dampedModes), options),
      tolerance: options.tolerance * weightAbove(plan),
      gauges,
    },
    options.solver,
  );
  const across = yComponent(motion);
  const ground = (time: number): number[] => [
    GRAVITY * accelerationAt(motion, time),
    GRAVITY * accelerationAt(across, time),
  ];
  if (!stepper.settle(ground(0))) throw new SpandrelError('not-converged', 'no equilibrium under gravity');

  const duration = new Duration(motion, options, modes[0].frequency, storeys[storeys.length - 1].sway);
  const ringing = new Ringing(storeys[0].coreShears, weightAbove(plan));
  const recorded = new PlanRecorder(storeys, stepper.gauges.now, duration, collapseBounds(input, storeys));
  const history = new ResponseHistory(stepper, ground);
  const floors = [motion, across].map(
    (component, axis) =>
      new FloorAccelerations(
        storeys.map(({ sway }) => sway[axis]),
        component,
        timeStep,
      ),
  );
  for (let step = 0; step <= duration.steps; step++) {
    if (step > 0 && !history.advanceTo(step * timeStep))
      throw new SpandrelError('not-converged', `no equilibrium after ${history.time.toFixed(3)} s`);
    stepper.readGauges();
    walls.observe(stepper.gauges.now, step * timeStep);
    recorded.observe(step, step * timeStep);
    for (const axis of floors) axis.observe(step, stepper.gauges.now);
    ringing.observe(stepper.gauges.now);
    duration.observe(step, stepper.gauges.now);
  }
  return {
    storeys,
    values: stepper.gauges,
    recorded,
    accelerations: floors.map(({ peaks }) => [...peaks]),
    modes: modes.map((mode) => describeMode(model, mode)),
    energyError: history.energyError,
    ringing,
    losses: stepper.losses(),
  };
}
