import { peakMagnitude, type Motion } from '../Motion';
import { peakResponse } from './peakResponse';

/** The response is read at least this often in a period, as it is for PEER's spectra. */
const READINGS_A_PERIOD = 10;
/** s. Below this and below the time step, the oscillator is as good as rigid. */
const RIGID = 0.01;

/** The pseudo-accelerations (g) of a motion at some periods (s). At a period of zero it is the PGA. */
export function responseSpectrum(motion: Motion, periods: number[], damping = 0.05): number[] {
  const rigid = Math.min(RIGID, motion.dt);
  const at = (period: number): number => {
    if (period === 0) return peakMagnitude(motion.samples);
    if (period < rigid) return at(0) + (at(rigid) - at(0)) * (period / rigid) ** 2;
    const substeps = Math.ceil((READINGS_A_PERIOD * motion.dt) / period - 1e-9);
    return Math.abs(peakResponse(motion, period, damping, Math.max(1, substeps)).peak);
  };
  return periods.map(at);
}
