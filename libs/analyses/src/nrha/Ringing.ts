const MOST_RINGING = 0.25;
const LEAST_SHEAR = 1e-3;
const MOST_ENERGY_ERROR = 0.02;

/**
 * How much of the base shear alternates from step to step. Modal damping leaves the highest modes undamped, and cracks
 * that open and close within a step can feed them. The energy account does not show it.
 */
export class Ringing {
  private readonly shears: Int32Array;
  private readonly last: Float64Array;
  private readonly lastRise: Float64Array;
  private peak: number;
  private most = 0;

  /**
   * @param shears The base shear's channel along each axis.
   * @param weight kN. Under a still ground only rounding alternates, which is far less than this.
   */
  constructor(shears: number[], weight: number) {
    this.peak = LEAST_SHEAR * weight;
    this.shears = Int32Array.from(shears);
    this.last = new Float64Array(shears.length);
    this.lastRise = new Float64Array(shears.length);
  }

  /** Takes every step in turn, with the values of all channels. */
  observe(now: Float64Array): void {
    const { shears, last, lastRise } = this;
    for (let i = 0; i < shears.length; i++) {
      const shear = now[shears[i]];
      const rise = shear - last[i];
      this.most = Math.max(this.most, Math.abs(rise - lastRise[i]) / 4);
      this.peak = Math.max(this.peak, Math.abs(shear));
      last[i] = shear;
      lastRise[i] = rise;
    }
  }

  /** Of the peak. */
  get share(): number {
    return this.most / this.peak;
  }
}

/** The remark on a run whose time step was too long. */
export function coarseStepRemark(energyError: number, { share }: Ringing): string | undefined {
  const faults = [
    energyError > MOST_ENERGY_ERROR && `the energy balance is out by ${(100 * energyError).toFixed(1)} %`,
    share > MOST_RINGING &&
      `${(100 * share).toFixed(0)} % of the base shear alternates from step to step, so shears and strains may be far too large`,
  ].filter(Boolean);
  return faults.length ? `${faults.join(', and ')}; try a shorter timeStep` : undefined;
}
