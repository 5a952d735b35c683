import { GRAVITY } from '@spandrel/base';
import { peakMagnitude, type Motion } from './Motion';

export interface Intensity {
  /** g */
  pga: number;
  /** m/s, from rest, with no correction of the baseline. */
  pgv: number;
  /** m/s */
  ariasIntensity: number;
  /** s, from 5 % to 95 % of the Arias intensity. */
  significantDuration: number;
}

/** The running integral, by trapezia. */
function integral(values: Float64Array, dt: number): Float64Array {
  let sum = 0;
  return values.map((value, i) => (sum += i ? (dt * (value + values[i - 1])) / 2 : 0));
}

export function measureIntensity({ dt, samples }: Motion): Intensity {
  const energy = integral(
    samples.map((a) => a * a),
    dt,
  );
  const total = energy[energy.length - 1];
  const timeAt = (share: number): number => {
    const i = energy.findIndex((value) => value >= share * total);
    return i > 0 ? dt * (i - (energy[i] - share * total) / (energy[i] - energy[i - 1])) : 0;
  };
  return {
    pga: peakMagnitude(samples),
    pgv: GRAVITY * peakMagnitude(integral(samples, dt)),
    ariasIntensity: (Math.PI / 2) * GRAVITY * total,
    significantDuration: timeAt(0.95) - timeAt(0.05),
  };
}
