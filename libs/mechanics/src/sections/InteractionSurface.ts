// The axial force and moment at which a reinforced concrete section reaches its first strain limit.
// Compression is positive here. Concrete is a parabola, then level, with no tension; steel does not harden.
import { bisect, narrowBracket } from '../solvers/bisect';

/** A rectangle of a section, between two positions along the direction of bending, with smeared steel. */
export interface Band {
  from: number;
  to: number;
  width: number;
  steelRatio: number;
}

export interface SectionMaterials {
  concreteStrength: number;
  concretePeakStrain: number;
  concreteStrainLimit: number;
  steelStrength: number;
  steelModulus: number;
  steelStrainLimit: number;
}

export interface Resultants {
  axial: number;
  /** About position zero; positive when it compresses the side of larger positions. */
  moment: number;
}

const GAUSS = 1 / Math.sqrt(3);
const CORNERS = 5;
/** Where the corners lie in the section that is being integrated. */
const places = new Float64Array(CORNERS);

/** The half of the surface on which the side of larger positions is the more compressed. */
export class InteractionSurface {
  private readonly back: number;
  private readonly depth: number;
  /** The strains at which either law has a corner. */
  private readonly corners: number[];

  constructor(
    private readonly bands: Band[],
    private readonly materials: SectionMaterials,
  ) {
    this.back = Math.min(...bands.map((band) => band.from));
    this.depth = Math.max(...bands.map((band) => band.to)) - this.back;
    const yieldStrain = materials.steelStrength / materials.steelModulus;
    this.corners = [-yieldStrain, 0, materials.concretePeakStrain, yieldStrain, Infinity].sort(
      (a, b) => a - b,
    );
  }

  /** Where the concrete reaches its limit just as the furthest steel yields. */
  balancePoint(): Resultants {
    const { steelStrength, steelModulus, concreteStrainLimit } = this.materials;
    return this.integrate(-steelStrength / steelModulus, concreteStrainLimit);
  }

  /** The moment that goes with an axial force between pure tension and pure compression. */
  momentAt(axial: number): number {
    const excess = (stage: number): number => this.at(stage).axial - axial;
    // Within a narrow bracket, only the last few halvings need the section.
    const [low, high] = narrowBracket(excess, [0, 2], 1e-11);
    const [, stage] = bisect((each) => each <= low || (each < high && excess(each) < 0), [0, 2], 40);
    return this.at(stage).moment;
  }

  /** Points from pure tension to pure compression, at neutral axes that crowd toward the compressed face. */
  outline(): Resultants[] {
    const { steelStrainLimit: steel, concreteStrainLimit: concrete } = this.materials;
    const depths = [
      0, 0.02, 0.04, 0.06, 0.09, 0.12, 0.16, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.6, 3,
    ];
    const bent = depths.map((depth) => {
      const gradient = Math.min(concrete / depth, depth < 1 ? steel / (1 - depth) : Infinity);
      return this.integrate(gradient * (depth - 1), gradient * depth);
    });
    return [this.at(0), ...bent, this.at(2)];
  }

  /** From 0 (pure tension) to 1 the steel is at its limit; from 1 to 2 (pure compression) the concrete is. */
  private at(stage: number): Resultants {
    const { steelStrainLimit: steel, concreteStrainLimit: concrete } = this.materials;
    return stage < 1
      ? this.integrate(-steel, stage * (steel + concrete) - steel)
      : this.integrate((stage - 1) * (steel + concrete) - steel, concrete);
  }

  /** Exact: between corners the integrands are cubic at most, so two Gauss points suffice. */
  private integrate(backStrain: number, frontStrain: number): Resultants {
    const { back, bands, corners } = this;
    const { concreteStrength, concretePeakStrain, steelStrength, steelModulus } = this.materials;
    const gradient = Math.max((frontStrain - backStrain) / this.depth, 1e-30);
    for (let c = 0; c < CORNERS; c++) places[c] = back + (corners[c] - backStrain) / gradient;
    let axial = 0,
      moment = 0;
    for (let b = 0; b < bands.length; b++) {
      const { from, to, width, steelRatio } = bands[b];
      for (let c = 0, start = from; c < CORNERS && start < to; c++) {
        const end = to < places[c] ? to : places[c];
        if (end <= start) continue;
        const half = (end - start) / 2;
        for (let side = -1; side <= 1; side += 2) {
          const x = start + half * (1 + side * GAUSS);
          const strain = backStrain + gradient * (x - back);
          const eta = strain <= 0 ? 0 : strain >= concretePeakStrain ? 1 : strain / concretePeakStrain;
          const elastic = steelModulus * strain;
          const steel =
            elastic < -steelStrength ? -steelStrength : elastic > steelStrength ? steelStrength : elastic;
          const force =
            half * width * ((1 - steelRatio) * concreteStrength * eta * (2 - eta) + steelRatio * steel);
          axial += force;
          moment += force * x;
        }
        start = end;
      }
    }
    return { axial, moment };
  }
}
