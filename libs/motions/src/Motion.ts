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

/** The y component of a motion as a motion of its own. A single component has none, which is no acceleration. */
export function yComponent({ dt, samples, y }: Motion): Motion {
  return { dt, samples: y ?? new Float64Array(samples.length) };
}

/** Two components of one time step. The shorter is padded with zeros. */
export function pairMotions(x: Motion, y: Motion): Motion {
  const padded = ({ samples }: Motion): Float64Array => {
    const all = new Float64Array(Math.max(x.samples.length, y.samples.length));
    all.set(samples);
    return all;
  };
  return { dt: x.dt, samples: padded(x), y: padded(y) };
}

/** The same shaking, turned anticlockwise: at 90°, what acted along x acts along y. Quarter turns are exact. */
export function turnedMotion(motion: Motion, degrees: number): Motion {
  if (degrees % 360 === 0) return motion;
  const exact = degrees % 90 === 0 ? Math.round : Number;
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => exact(ratio((Math.PI * degrees) / 180)));
  const [x, y] = [motion.samples, yComponent(motion).samples];
  return {
    dt: motion.dt,
    samples: x.map((_, i) => cos * x[i] - sin * y[i]),
    y: x.map((_, i) => sin * x[i] + cos * y[i]),
  };
}
