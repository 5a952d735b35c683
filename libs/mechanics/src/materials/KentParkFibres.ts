// Concrete without tension: the envelope of Kent and Park (1971), the unloading of Karsan and Jirsa (1969).
import { Fibres } from './Fibres';

/** All values are positive magnitudes. The initial modulus is 2 · strength / peakStrain. */
export interface KentPark {
  law: 'kent-park';
  strength: number;
  peakStrain: number;
  residual: number;
  residualStrain: number;
}

export class KentParkFibres extends Fibres {
  /** The largest shortening so far. */
  private readonly reached: Float64Array;
  /** The unloading line from there: the shortening at which it meets zero stress, and its slope. */
  private readonly plastic: Float64Array;
  private readonly slope: Float64Array;

  constructor(
    private readonly law: KentPark,
    count: number,
  ) {
    super(count);
    this.reached = new Float64Array(count);
    this.plastic = new Float64Array(count);
    this.slope = new Float64Array(count);
  }

  respond(): void {
    const { strain, stress, tangent, reached, plastic, slope } = this;
    const { strength, peakStrain, residual, residualStrain } = this.law;
    const modulus = (2 * strength) / peakStrain;
    const softening = (residual - strength) / (residualStrain - peakStrain);
    for (let i = 0; i < strain.length; i++) {
      const shortening = -strain[i];
      if (shortening < reached[i]) {
        tangent[i] = shortening > plastic[i] ? slope[i] : 0;
        stress[i] = tangent[i] * (plastic[i] - shortening);
      } else if (shortening <= peakStrain) {
        const eta = shortening / peakStrain;
        tangent[i] = modulus * (1 - eta);
        stress[i] = -strength * eta * (2 - eta);
      } else if (shortening < residualStrain) {
        tangent[i] = softening;
        stress[i] = -strength - softening * (shortening - peakStrain);
      } else {
        tangent[i] = 0;
        stress[i] = -residual;
      }
    }
  }

  commit(): void {
    const { strain, stress, reached, plastic, slope } = this;
    const { strength, peakStrain, residualStrain } = this.law;
    const modulus = (2 * strength) / peakStrain;
    for (let i = 0; i < strain.length; i++) {
      const shortening = -strain[i];
      if (shortening <= reached[i]) continue;
      const eta = Math.min(shortening, residualStrain) / peakStrain;
      const end = peakStrain * (eta < 2 ? 0.145 * eta * eta + 0.13 * eta : 0.707 * (eta - 2) + 0.834);
      const recovery = Math.max(shortening - end, -stress[i] / modulus);
      reached[i] = shortening;
      plastic[i] = shortening - recovery;
      slope[i] = -stress[i] / recovery;
    }
  }
}
