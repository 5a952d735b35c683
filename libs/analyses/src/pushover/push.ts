// The static loop: gravity, then the roof led from target to target.
import { GRAVITY, measure, SpandrelError } from '@spandrel/base';
import { applyStaticLoad, DisplacementControl, Newton, Structure } from '@spandrel/mechanics';
import type { NonlinearModel } from '@spandrel/walls';
import { z } from 'zod';
import { Readings } from '../nrha/Readings';
import { loadPattern, patternOption } from './loadPattern';
import { stepsBetween, type Protocol } from './protocol';
import { YieldOrder } from './YieldOrder';

export const pushingOptions = z.strictObject({
  pattern: patternOption,
  strengthLoss: measure('Share of the peak load whose loss ends a monotonic push')
    .positive()
    .max(1)
    .default(0.2),
  tolerance: measure("Unbalanced force at equilibrium, over the building's weight")
    .min(1e-12)
    .max(1e-3)
    .default(1e-7),
});

/** One equilibrium, in kN and m. Sway counts from the state under gravity, and is positive toward the first push. */
export interface State {
  drift: number;
  /** The sum of the lateral forces. */
  load: number;
  /** At the base: M1 + M2 + T c, and its part T c. */
  moment: number;
  couplingMoment: number;
  pierShears: number[];
}

export interface Pushed {
  states: State[];
  yielding: YieldOrder;
  /** Of the lateral forces (kN·m). */
  work: number;
  /** The largest anywhere, at any step. */
  peaks: { storeyDrift: number; wallTension: number; wallCompression: number; beamRotation: number };
  /** Whether a monotonic push ended early, its strength lost. */
  exhausted: boolean;
}

function raisePeaks(peaks: Pushed['peaks'], readings: Readings): void {
  readings.model.storeys.forEach(({ beams }, storey) => {
    peaks.storeyDrift = Math.max(peaks.storeyDrift, Math.abs(readings.drift(storey)));
    peaks.wallTension = Math.max(peaks.wallTension, readings.wallStrain(storey, 1));
    peaks.wallCompression = Math.max(peaks.wallCompression, readings.wallStrain(storey, -1));
    for (let bay = 0; bay < beams.length; bay++)
      peaks.beamRotation = Math.max(peaks.beamRotation, Math.abs(readings.beamRotation(storey, bay)));
  });
}

export function push(
  model: NonlinearModel,
  { targets, step, direction }: Protocol,
  options: z.output<typeof pushingOptions>,
): Pushed {
  const structure = new Structure(model);
  const pattern = loadPattern(model, structure, options.pattern).map((force) => direction * force);
  const tolerance = options.tolerance * GRAVITY * model.mass.reduce((sum, mass) => sum + mass);
  if (!applyStaticLoad(new Newton(structure, tolerance), model.gravity))
    throw new SpandrelError('not-converged', 'no equilibrium under gravity');
  const [base, roof] = [model.nodes[0], model.nodes[model.nodes.length - 1]];
  const control = {
    freedoms: roof.map(({ freedoms }) => freedoms[0]),
    weights: roof.map(({ y }) => direction / (roof.length * y)),
  };
  const solver = new DisplacementControl({
    structure,
    staticLoad: model.gravity,
    pattern,
    control,
    tolerance,
  });
  const readings = new Readings(model, structure);
  const couple = (): number =>
    base.reduce((sum, { x }, pier) => sum + x * readings.pierCompression(0, pier), 0);
  const travel = (): number => pattern.reduce((sum, force, i) => sum + force * structure.displacement[i], 0);
  const start = { drift: solver.position, couple: couple() };
  const stateAt = (drift: number): State => ({
    drift,
    load: solver.loadFactor,
    moment: direction * readings.overturningMoment(0),
    couplingMoment: direction * (couple() - start.couple),
    pierShears: base.map((_, pier) => direction * readings.pierShear(0, pier)),
  });

  const pushed: Pushed = {
    states: [stateAt(0)],
    yielding: new YieldOrder(model, structure.displacement),
    work: 0,
    peaks: { storeyDrift: 0, wallTension: 0, wallCompression: 0, beamRotation: 0 },
    exhausted: false,
  };
  let strength = 0;
  for (const [leg, to] of targets.entries()) {
    const from = targets[leg - 1] ?? 0;
    for (let i = 1, steps = stepsBetween(from, to, step); i <= steps; i++) {
      const drift = from + ((to - from) * i) / steps;
      const before = { load: solver.loadFactor, travel: travel() };
      if (!solver.advanceTo(start.drift + drift)) {
        const reached = (solver.position - start.drift).toPrecision(3);
        throw new SpandrelError('not-converged', `no equilibrium beyond a roof drift of ${reached}`);
      }
      const load = solver.loadFactor;
      pushed.states.push(stateAt(drift));
      pushed.yielding.observe(drift, load);
      pushed.work += ((before.load + load) / 2) * (travel() - before.travel);
      raisePeaks(pushed.peaks, readings);
      strength = Math.max(strength, Math.sign(to) * load);
      if (targets.length === 1 && Math.sign(to) * load < (1 - options.strengthLoss) * strength)
        return { ...pushed, exhausted: true };
    }
  }
  return pushed;
}
