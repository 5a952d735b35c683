// The time loop: gravity, then the ground motion step by step.
import { GRAVITY, measure, SpandrelError } from '@spandrel/base';
import {
  createStepper,
  naturalModes,
  ResponseHistory,
  Structure,
  type GaugeValues,
  type Mode,
  type Stepper,
} from '@spandrel/mechanics';
import { accelerationAt, type Motion } from '@spandrel/motions';
import type { NonlinearModel } from '@spandrel/walls';
import { z } from 'zod';
import { FloorAccelerations } from '../demands/FloorAccelerations';
import { storeyGauges } from '../storeyGauges';
import { numberChannels, type Channels } from './channels';
import { collapseOptions } from './collapse';
import { buildDamping, dampingOptions } from './damping';
import { Duration } from './Duration';
import { channelPeak, collectEnvelopes, type Envelopes } from './envelopes';
import { FailureCheck, type FailureCriteria } from './failure';
import { Recorder } from './Recorder';
import { Ringing } from './Ringing';
import { WallCheck } from './WallCheck';

export const shakingOptions = z.strictObject({
  timeStep: measure('Time step', 's').min(1e-4).max(0.1).default(0.01),
  ...dampingOptions.shape,
  freeVibration: measure('Free vibration after the record', 's').min(0).max(1000).default(0),
  endWhenQuiet: z
    .boolean()
    .optional()
    .describe('Whether a run ends once the ground and the building have grown quiet'),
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

type Options = z.output<typeof shakingOptions>;

export interface Response {
  storeys: Channels[];
  envelopes: Envelopes;
  values: GaugeValues;
  recorded: Recorder;
  /** g, by floor. */
  accelerations: Float64Array;
  /** The beams that rotated most, if there are any. */
  worstBeam?: { storey: number; bay: number };
  energyError: number;
  ringing: Ringing;
  losses: Record<string, number>;
}

function march(
  stepper: Stepper,
  history: ResponseHistory,
  recorder: Recorder,
  floors: FloorAccelerations,
  walls: WallCheck,
  duration: Duration,
  ringing: Ringing,
  failure?: FailureCheck,
): void {
  for (let step = 0; step <= duration.steps; step++) {
    const time = step * duration.timeStep;
    if (step > 0 && !history.advanceTo(time))
      throw new SpandrelError('not-converged', `no equilibrium after ${history.time.toFixed(3)} s`);
    stepper.readGauges();
    walls.observe(stepper.gauges.now, time);
    recorder.observe(step, time);
    floors.observe(step, stepper.gauges.now);
    ringing.observe(stepper.gauges.now);
    duration.observe(step, stepper.gauges.now);
    const cause = failure?.findCause(stepper.gauges.now);
    if (cause) throw new SpandrelError('collapsed', `${cause} at ${time.toFixed(2)} s`);
  }
}

function findWorstBeam(storeys: Channels[], values: GaugeValues): Response['worstBeam'] {
  return storeys
    .flatMap(({ beamRotations }, storey) =>
      beamRotations.map((channel, bay) => ({ storey, bay, peak: channelPeak(values, channel) })),
    )
    .sort((a, b) => b.peak - a.peak)[0];
}

/** The unloaded model's lowest modes: as many as the damping reads. */
export function dampedModes(model: NonlinearModel, options: Options): Mode[] {
  return naturalModes(new Structure(model), options.dampingModel === 'modal' ? options.dampedModes : 1);
}

/** Besides the response, it gives the peak shear (kN) of each storey's piers. */
export function shake(
  model: NonlinearModel,
  motion: Motion,
  options: Options,
  failure?: FailureCriteria,
  modes = dampedModes(model, options),
): Response & { pierShears: number[][] } {
  const { timeStep } = options;
  const { gauges, channels: storeys } = numberChannels(storeyGauges(model));
  const walls = new WallCheck(model.failures, gauges);
  const weight = GRAVITY * model.mass.reduce((sum, mass) => sum + mass);
  const stepper = createStepper(
    {
      frame: model,
      staticLoad: model.gravity,
      damping: buildDamping(modes, options),
      tolerance: options.tolerance * weight,
      gauges,
    },
    options.solver,
  );
  const ground = (time: number): number[] => [GRAVITY * accelerationAt(motion, time)];
  if (!stepper.settle(ground(0))) throw new SpandrelError('not-converged', 'no equilibrium under gravity');

  const duration = new Duration(motion, options, modes[0].frequency, [storeys[storeys.length - 1].sway]);
  const ringing = new Ringing([storeys[0].coreShear], weight);
  const recorded = new Recorder(storeys, stepper.gauges.now, duration, options);
  const history = new ResponseHistory(stepper, ground);
  const floors = new FloorAccelerations(
    storeys.map(({ sway }) => sway),
    motion,
    timeStep,
  );
  march(
    stepper,
    history,
    recorded,
    floors,
    walls,
    duration,
    ringing,
    failure && new FailureCheck(failure, storeys),
  );
  return {
    storeys,
    envelopes: collectEnvelopes(storeys, stepper.gauges),
    values: stepper.gauges,
    recorded,
    accelerations: floors.peaks,
    worstBeam: findWorstBeam(storeys, stepper.gauges),
    energyError: history.energyError,
    ringing,
    losses: stepper.losses(),
    pierShears: storeys.map(({ pierShears }) =>
      pierShears.map((channel) => channelPeak(stepper.gauges, channel)),
    ),
  };
}
