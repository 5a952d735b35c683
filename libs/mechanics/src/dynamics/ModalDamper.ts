import type { Damper, Modal } from './Stepper';

/** For each mode, the vector f = √(2 ξ ω) MΦ. The damping matrix is Σ f fᵀ. */
export function modalFactors({ modes, ratio }: Modal, mass: Float64Array): Float64Array[] {
  return modes.map(({ frequency, shape }) =>
    shape.map((value, i) => Math.sqrt(2 * ratio * frequency) * mass[i] * value),
  );
}

/** It stays out of the tangent, which it would fill; the iterations still balance it in full. */
export class ModalDamper implements Damper {
  private readonly freedoms: Int32Array;
  private readonly factors: Float64Array[];

  constructor(damping: Modal, mass: Float64Array) {
    this.freedoms = Int32Array.from([...mass.keys()].filter((i) => mass[i] > 0));
    this.factors = modalFactors(damping, mass);
  }

  write(velocity: Float64Array, forces: Float64Array): void {
    const { freedoms } = this;
    forces.fill(0);
    for (const factor of this.factors) {
      let rate = 0;
      for (let i = 0; i < freedoms.length; i++) rate += factor[freedoms[i]] * velocity[freedoms[i]];
      for (let i = 0; i < freedoms.length; i++) forces[freedoms[i]] += factor[freedoms[i]] * rate;
    }
  }
}
