// The time loop: gravity, then the ground motion step by step.
import { GRAVITY, measure, SpandrelError } from '@spandrel/base';
import { KernelStepper, naturalModes, PlainStepper, ResponseHistory, Structure } from '@spandrel/mechanics';
import { accelerationAt, durationOf, type Motion } from '@spandrel/motions';
import type { NonlinearModel } from '@spandrel/walls';
import { z } from 'zod';
import { channelsOf, type Channels } from './channelsOf';
import { checkCollapse, collapseOptions } from './collapse';
import { dampingOf, dampingOptions } from './damping';
import { envelopesOf, peakOf, type Envelopes } from './envelopesOf';
import { Histories } from './Histories';
import { PeakInstant } from './PeakInstant';
import { storeyGauges } from './storeyGauges';

export const shakingOptions = z.strictObject({
  timeStep: measure('Time step', 's').min(1e-4).max(0.1).default(0.01),
  ...dampingOptions.shape,
  freeVibration: measure('Free vibration after the record', 's').min(0).max(1000).default(0),
  ...collapseOptions.shape,
  tolerance: measure("Unbalanced force at equilibrium, over the building's weight")
    .min(1e-12)
    .max(1e-3)
    .default(1e-6),
  solver: z
    .enum(['kernel', 'plain'])
    .default('kernel')
    .describe('Solver: the fast kernel, or plain double precision'),
});

export interface Response {
  storeys: Channels[];
  envelopes: Envelopes;
  histories: Histories;
  atPeakMoment: PeakInstant;
  atPeakCoreShear: PeakInstant;
  atPeakPierShear: PeakInstant;
  /** The beams that rotated most, if there are any. */
  worstBeam?: { storey: number; bay: number };
  /** Each storey's mean drift over the last two first-mode periods. */
  residualDrifts: Float64Array;
  energyError: number;
}

function historyChannels(storeys: Channels[]): number[] {
  const [{ overturningMoment, coreShear, pierMoments, pierCompressions }] = storeys;
  const floors = storeys.flatMap(({ sway, beamRotations, beamShears }) => [
    sway,
    ...beamRotations,
    ...beamShears,
  ]);
  return [overturningMoment, coreShear, ...pierMoments, ...pierCompressions, ...floors];
}

export function shake(
  model: NonlinearModel,
  motion: Motion,
  options: z.output<typeof shakingOptions>,
): Response {
  const { timeStep } = options;
  const modes = naturalModes(
    new Structure(model),
    options.dampingModel === 'modal' ? options.dampedModes : 1,
  );
  const { gauges, channels: storeys } = channelsOf(storeyGauges(model));
  const stepper = new (options.solver === 'kernel' ? KernelStepper : PlainStepper)({
    frame: model,
    staticLoad: model.gravity,
    damping: dampingOf(modes, options),
    tolerance: options.tolerance * GRAVITY * model.mass.reduce((sum, mass) => sum + mass),
    gauges,
  });
  const ground = (time: number): number => GRAVITY * accelerationAt(motion, time);
  if (!stepper.settle(ground(0))) throw new SpandrelError('not-converged', 'no equilibrium under gravity');
  const history = new ResponseHistory(stepper, ground);

  const steps = Math.max(1, Math.ceil((durationOf(motion) + options.freeVibration) / timeStep - 1e-6));
  const residualSteps = Math.min(steps, Math.ceil((4 * Math.PI) / modes[0].frequency / timeStep));
  const residualDrifts = new Float64Array(storeys.length);
  const histories = new Histories(historyChannels(storeys), { steps, timeStep });
  const [base] = storeys;
  const instants = [[base.overturningMoment], [base.coreShear], base.pierShears].map(
    (watched) => new PeakInstant(watched, gauges.length),
  );
  const { now } = stepper.gauges;

  for (let step = 0; step <= steps; step++) {
    const time = step * timeStep;
    if (step > 0 && !history.advanceTo(time))
      throw new SpandrelError('not-converged', `no equilibrium after ${history.time.toFixed(3)} s`);
    stepper.readGauges();
    checkCollapse(storeys, now, time, options);
    histories.observe(step, time, now);
    for (const instant of instants) instant.observe(time, now);
    if (step <= steps - residualSteps) continue;
    for (let i = 0; i < storeys.length; i++) residualDrifts[i] += now[storeys[i].drift] / residualSteps;
  }

  const [atPeakMoment, atPeakCoreShear, atPeakPierShear] = instants;
  const [worstBeam] = storeys
    .flatMap(({ beamRotations }, storey) =>
      beamRotations.map((channel, bay) => ({ storey, bay, peak: peakOf(stepper.gauges, channel) })),
    )
    .sort((a, b) => b.peak - a.peak);
  return {
    storeys,
    envelopes: envelopesOf(storeys, stepper.gauges),
    histories,
    atPeakMoment,
    atPeakCoreShear,
    atPeakPierShear,
    worstBeam,
    residualDrifts,
    energyError: history.energyError,
  };
}
