import type { Mode } from './lowestModes';

/** The constant damping Σ 2 ξ ω (MΦ)(MΦ)ᵀ, kept as its factors over the freedoms that have mass. */
export class ModalDamping {
  private readonly freedoms: Int32Array;
  /** √(2 ξ ω) MΦ, mode after mode. */
  private readonly factors: Float64Array;

  constructor(modes: Mode[], mass: Float64Array, ratio: number) {
    const freedoms = [...mass.keys()].filter((i) => mass[i] > 0);
    this.freedoms = Int32Array.from(freedoms);
    this.factors = Float64Array.from(
      modes.flatMap(({ frequency, shape }) =>
        freedoms.map((i) => Math.sqrt(2 * ratio * frequency) * mass[i] * shape[i]),
      ),
    );
  }

  /** Takes the damping forces at a velocity away from `forces`. */
  resist(velocity: Float64Array, forces: Float64Array): void {
    const { freedoms, factors } = this;
    for (let at = 0; at < factors.length; at += freedoms.length) {
      let rate = 0;
      for (let i = 0; i < freedoms.length; i++) rate += factors[at + i] * velocity[freedoms[i]];
      for (let i = 0; i < freedoms.length; i++) forces[freedoms[i]] -= factors[at + i] * rate;
    }
  }
}
