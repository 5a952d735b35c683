// What is forecast of one building under some motions, and the bands of its means.
import type { Estimate } from '../Estimate';
import { FLOORS } from './rowOutputs';
import type { BandRule } from './TrainedNetworks';

export interface ResponseForecast {
  /** The outputs, in the order of each run's figures. */
  names: readonly string[];
  /** Run after run: the logarithm of each output plus its floor, and the scatter of that logarithm. */
  logs: Float32Array;
  scatters: Float32Array;
  /** By run. */
  collapseChances: number[];
  /** What lies outside all that the networks learnt. */
  outside: string[];
  /** Designs at nearby places are forecast with similar errors. */
  place: number[];
  bands: Record<string, BandRule>;
}

/** Zero for an output that the networks do not give. */
export function outputFloor(name: string): number {
  return Object.hasOwn(FLOORS, name) ? FLOORS[name] : 0;
}

/** A logarithm's scatter counts for no more than this in the mean of its value. */
const WIDEST = 0.7;

/** The logarithm of an output's mean over the runs plus its floor, and its scatter. */
export function logMean(
  { names, logs, scatters }: Pick<ResponseForecast, 'names' | 'logs' | 'scatters'>,
  output: number,
  shared: number,
): { log: number; scatter: number } {
  let [total, together, apart] = [0, 0, 0];
  for (let at = output; at < logs.length; at += names.length) {
    const capped = Math.min(scatters[at], WIDEST);
    const value = Math.exp(logs[at] + (capped * capped) / 2);
    const spread = value * scatters[at];
    total += value;
    together += spread;
    apart += spread * spread;
  }
  return {
    log: Math.log((total * names.length) / logs.length),
    scatter: Math.sqrt(shared * together * together + (1 - shared) * apart) / total,
  };
}

/** An output's mean over the runs, with the band that should hold nine true means in ten. */
export function forecastMean(forecast: ResponseForecast, output: number): Estimate {
  const name = forecast.names[output];
  const { shared, factor } = forecast.bands[name];
  const { log, scatter } = logMean(forecast, output, shared);
  const floor = outputFloor(name);
  const [value, width] = [Math.exp(log), Math.exp(factor * scatter)];
  return {
    value: Math.max(0, value - floor),
    low: Math.max(0, value / width - floor),
    high: Math.max(0, value * width - floor),
  };
}

/** That any of the runs collapses, were they independent. */
export function chanceOfCollapse({ collapseChances }: Pick<ResponseForecast, 'collapseChances'>): number {
  return 1 - collapseChances.reduce((standing, chance) => standing * (1 - chance), 1);
}
