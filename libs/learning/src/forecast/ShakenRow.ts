// One elevation under some motions, as plain numbers: all that the networks of rows need.
import type { MotionTables } from './MotionTables';
import type { Proportions } from './Proportions';
import { reduceBuilding, type ReducedModel } from './reducedModel';
import { buildingSizes } from './rowOutputs';

export interface ShakenRow {
  /** What the tuning network is told: the building's proportions, and then two figures of its model's steps. */
  values: number[];
  sizes: number[];
  model: ReducedModel;
  /** By run: the ground's velocities, the factor on them, and `SPECTRAL_WIDTH` figures of its spectra. */
  grounds: Float32Array[];
  scales: number[];
  spectra: Float32Array;
}

const logs = (multiples: number[]): number[] => multiples.map(Math.log);

/** The periods at which the spectra are read, as multiples of the first period or of the second. */
const FIRST = { light: logs([0.8, 1.1]), heavy: logs([0.45, 0.7, 1.6, 2.6]) };
const SECOND = { light: logs([0.3, 0.37, 0.46, 0.75, 1.1]), heavy: logs([0.3, 0.45, 0.7, 1.7]) };

/** What the first of a run's figures are, as a note on a forecast names them. The fine shape of a spectrum is never a cause for one. */
export const SHAKING = ['intensity', 'spectral shape', 'spectral shape', 'duration'];

export const SPECTRAL_WIDTH = [FIRST, SECOND].reduce(
  (sum, { light, heavy }) => sum + light.length + heavy.length,
  SHAKING.length,
);

export function shakeRow(building: Proportions, runs: { tables: MotionTables; scale: number }[]): ShakenRow {
  const { log } = Math;
  const { modes } = building.elevation;
  const [period, second, strength] = [modes.period, modes.secondPeriod, building.strength].map(log);
  const spectra = new Float32Array(runs.length * SPECTRAL_WIDTH);
  let at = 0;
  for (const { tables, scale } of runs) {
    const first =
      (tables.acceleration('heavy', period - 0.15) + tables.acceleration('heavy', period + 0.2)) / 2;
    const higher =
      (tables.acceleration('heavy', second - 0.1) + tables.acceleration('heavy', second + 0.25)) / 2;
    spectra[at++] = first + log(Math.abs(scale)) - strength;
    spectra[at++] = higher - first;
    spectra[at++] = tables.peak - higher;
    spectra[at++] = tables.duration - period;
    for (const each of FIRST.light) spectra[at++] = tables.acceleration('light', period + each) - first;
    for (const each of FIRST.heavy) spectra[at++] = tables.acceleration('heavy', period + each) - first;
    for (const each of SECOND.light) spectra[at++] = tables.acceleration('light', second + each) - higher;
    for (const each of SECOND.heavy) spectra[at++] = tables.acceleration('heavy', second + each) - higher;
  }
  const model = reduceBuilding(building);
  return {
    values: [...building.values, log(model.turn), log(model.stride)],
    sizes: buildingSizes(building),
    model,
    grounds: runs.map(({ tables }) => tables.velocities),
    scales: runs.map(({ scale }) => scale),
    spectra,
  };
}
