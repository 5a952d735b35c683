// A building as a model of three modes. Mechanics suggests its parameters, with round factors from earlier fits, and a network tunes them.
import { reduced as at, type ReducedSteps } from '@spandrel/mechanics';
import { STEP } from './MotionTables';
import type { Proportions } from './Proportions';

/** The parameters that are tuned come first. */
export const TUNED = at.LEANING;

export interface ReducedModel extends ReducedSteps {
  /** Its gain on the ground is that for an unscaled record. */
  suggested: number[];
  /** By tuned parameter: what a unit of tuning adds to it, or zero if it multiplies it by e. */
  units: number[];
}

/** The most radians of each uncracked period in a step. A quicker higher mode is slowed, since the engine's steps slow it too. */
const MOST_TURN = { first: 0.4, second: 0.9, third: 1.45 };
/** The least strength of a spring, so that tuning can make something of it. */
const WEAKEST = 0.02;
/** No tuning goes further than this, either way. */
const MOST_TUNING = 2;

export function reduceBuilding(building: Proportions): ReducedModel {
  const { modes, options } = building.elevation;
  const { coupling, gravityShare, leaning, steelGain } = building;
  const frequency = (2 * Math.PI) / modes.period;
  const [first, second] = [modes.uncrackedPeriod, modes.uncrackedSecond].map(
    (period) => (Math.sqrt(steelGain) * modes.period) / period,
  );
  const turn = Math.min(MOST_TURN.first / first, Math.max(frequency * STEP, MOST_TURN.second / second));
  const slowing = Math.min(1, MOST_TURN.second / (second * turn));
  const ratio = (slowing * modes.period) / modes.secondPeriod;
  const piers = Math.max(0, 1 - coupling);
  const third = Math.min(2.3 * ratio, MOST_TURN.third / turn);
  const damping = 2 * (options.damping + 0.005);
  const load = Math.sqrt(modes.secondShare / modes.massShare);

  const suggested = new Array<number>(at.PARAMETERS).fill(0);
  const units = new Array<number>(TUNED).fill(0);
  const spring = (place: number, strength: number, reach: number): void => {
    suggested[place] = WEAKEST + strength;
    suggested[place + 1] = 1 / reach;
  };
  const added = (place: number, value: number, unit: number): void => {
    suggested[place] = value;
    units[place] = unit;
  };
  const times = (place: number, ...values: number[]): void =>
    void suggested.splice(place, values.length, ...values);
  spring(at.BARS, 0.45 * piers * (1 - gravityShare), 0.9);
  spring(at.BARS + 2, 0.45 * piers * (1 - gravityShare), 2);
  spring(at.BEAMS, 0.45 * coupling, 0.7);
  spring(at.BEAMS + 2, 0.45 * coupling, 1.5);
  spring(at.BASE_CRACKS, 0.4 * piers * gravityShare, 0.25);
  spring(at.BASE_CRACKS + 2, 0.5 * piers * gravityShare, 1);
  spring(at.UPPER_CRACKS, 0.6, 1.3 / ratio ** 2);
  added(at.HARDENING, 0.03, 0.05);
  times(at.UPPER_STIFFNESS, 0.2 * ratio ** 2, 0.55 * third ** 2);
  times(at.BAR_SOFTENING, 0.07, 0.15, 0.25);
  times(at.DAMPINGS, damping, 2 * damping * ratio, 4 * damping * ratio);
  times(at.IN_LOAD, 1.3 * load, 0.7 * load);
  added(at.IN_BASE, 0.55 * ratio, 0.3 * ratio);
  added(at.IN_BASE + 1, 0.15 * third, 0.25 * third);
  added(at.IN_BEAMS, -0.7 * ratio, 0.3 * ratio);
  added(at.IN_BEAMS + 1, 0.45 * third, 0.25 * third);
  added(at.IN_ROOF, -0.7, 1);
  added(at.IN_ROOF + 1, -0.5, 1.5);
  added(at.IN_DRIFT, -2.5, 2);
  added(at.IN_DRIFT + 1, 0.5, 4);
  added(at.IN_MOMENT, 0.2 * load, 0.2);
  added(at.IN_MOMENT + 1, 0, 0.1);
  times(at.IN_SHEAR, 0.9 * load, 0.5 * load);
  added(at.IN_UPPER, (-0.45 * piers) / ratio, 0.3 / ratio);
  added(at.IN_UPPER + 1, -0.2, 0.6);
  suggested[at.LEANING] = leaning;
  suggested[at.GROUND_GAIN] = frequency / building.strength;
  return { suggested, units, turn, stride: turn / (frequency * STEP) };
}

export function tuneParameter({ suggested, units }: ReducedModel, place: number, tuning: number): number {
  const held = MOST_TUNING * Math.tanh(tuning / MOST_TUNING);
  return units[place] ? suggested[place] + units[place] * held : suggested[place] * Math.exp(held);
}

/** A tuned model's parameters, once for each of some factors on a record. */
export function tunedModels(model: ReducedModel, tunings: ArrayLike<number>, scales: number[]): Float32Array {
  const tuned = model.suggested.map((value, i) => (i < TUNED ? tuneParameter(model, i, tunings[i]) : value));
  const models = new Float32Array(scales.length * at.PARAMETERS);
  scales.forEach((scale, run) => {
    models.set(tuned, run * at.PARAMETERS);
    models[run * at.PARAMETERS + at.GROUND_GAIN] *= scale;
  });
  return models;
}

/** A model that leans over has no peak to speak of, and one under a still ground has none. */
export function logPeak(peak: number): number {
  return Math.log(peak < 300 ? Math.max(peak, 1e-6) : 300);
}
