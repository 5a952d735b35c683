/** Ground acceleration, evenly sampled from time zero: one component, or a pair. */
export interface Motion {
  /** s */
  dt: number;
  /** In g, along x. */
  samples: Float64Array;
  /** In g, along y, as long as `samples`. Only a pair has it. */
  y?: Float64Array;
}

export function motionDuration({ dt, samples }: Motion): number {
  return dt * (samples.length - 1);
}

export function scaledMotion({ dt, samples, y }: Motion, scale: number): Motion {
  const scaled = (component: Float64Array): Float64Array => component.map((sample) => scale * sample);
  return { dt, samples: scaled(samples), ...(y && { y: scaled(y) }) };
}

/** The acceleration (g) at a time: linear between samples, and zero after the last. */
export function accelerationAt({ dt, samples }: Motion, time: number): number {
  const position = time / dt;
  const last = samples.length - 1;
  if (position >= last) return position < last + 1e-6 ? samples[last] : 0;
  const i = Math.floor(position);
  return samples[i] + (position - i) * (samples[i + 1] - samples[i]);
}

/** The largest magnitude. */
export function peakMagnitude(samples: Float64Array): number {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]));
  return peak;
}
