// The time loop: gravity, then the ground motion step by step.
import { count, GRAVITY, measure, SpandrelError } from '@spandrel/base';
import { applyStaticLoad, ModalDamping, naturalModes, Newmark, Newton, Structure } from '@spandrel/mechanics';
import { accelerationAt, durationOf, type Motion } from '@spandrel/motions';
import type { NonlinearModel } from '@spandrel/walls';
import { z } from 'zod';
import { Envelopes } from './Envelopes';
import { Histories } from './Histories';
import { PeakInstant } from './PeakInstant';
import { Readings } from './Readings';

export const shakingOptions = z.strictObject({
  timeStep: measure('Time step', 's').min(1e-4).max(0.1).default(0.01),
  damping: measure('Damping ratio').min(0).max(0.3).default(0.025),
  dampedModes: count('Modes that are damped', 200).default(12),
  freeVibration: measure('Free vibration after the record', 's').min(0).max(1000).default(0),
  collapseDrift: measure('Storey drift that counts as collapse').positive().default(0.1),
  tolerance: measure("Unbalanced force at equilibrium, over the building's weight")
    .min(1e-12)
    .max(1e-3)
    .default(1e-5),
});

export interface Response {
  envelopes: Envelopes;
  histories: Histories;
  atPeakMoment: PeakInstant;
  atPeakCoreShear: PeakInstant;
  atPeakPierShear: PeakInstant;
  /** Each storey's mean drift over the last two first-mode periods. */
  residualDrifts: Float64Array;
}

export function shake(
  model: NonlinearModel,
  motion: Motion,
  options: z.output<typeof shakingOptions>,
): Response {
  const { timeStep, collapseDrift } = options;
  const structure = new Structure(model);
  const modes = naturalModes(structure, options.dampedModes);
  const newton = new Newton(
    structure,
    options.tolerance * GRAVITY * model.mass.reduce((sum, mass) => sum + mass),
  );
  if (!applyStaticLoad(newton, model.gravity))
    throw new SpandrelError('not-converged', 'no equilibrium under gravity');
  const newmark = new Newmark({
    newton,
    staticLoad: model.gravity,
    damping: new ModalDamping(modes, model.mass, options.damping),
    ground: (time) => GRAVITY * accelerationAt(motion, time),
  });

  const steps = Math.max(1, Math.ceil((durationOf(motion) + options.freeVibration) / timeStep - 1e-6));
  const residualSteps = Math.min(steps, Math.ceil((4 * Math.PI) / modes[0].frequency / timeStep));
  const readings = new Readings(model, structure);
  const envelopes = new Envelopes(readings);
  const histories = new Histories(readings, { steps, timeStep });
  const [atPeakMoment, atPeakCoreShear, atPeakPierShear] = [0, 1, 2].map(() => new PeakInstant(readings));
  const residualDrifts = new Float64Array(model.storeys.length);

  histories.observe(0, 0);
  for (let step = 1; step <= steps; step++) {
    const time = step * timeStep;
    if (!newmark.advanceTo(time))
      throw new SpandrelError('not-converged', `no equilibrium after ${newmark.time.toFixed(3)} s`);
    envelopes.observe();
    histories.observe(step, time);
    atPeakMoment.observe(time, readings.overturningMoment(0));
    atPeakCoreShear.observe(time, readings.coreShear(0));
    atPeakPierShear.observe(
      time,
      Math.max(Math.abs(readings.pierShear(0, 0)), Math.abs(readings.pierShear(0, 1))),
    );
    for (let storey = 0; storey < residualDrifts.length; storey++) {
      if (envelopes.drift[storey] > collapseDrift) {
        throw new SpandrelError(
          'collapsed',
          `the drift of storey ${storey + 1} passed ${collapseDrift} at ${time.toFixed(2)} s`,
        );
      }
      if (step > steps - residualSteps) residualDrifts[storey] += readings.drift(storey) / residualSteps;
    }
  }
  return { envelopes, histories, atPeakMoment, atPeakCoreShear, atPeakPierShear, residualDrifts };
}
