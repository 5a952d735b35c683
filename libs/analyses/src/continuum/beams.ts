// A coupling beam's stiffness, its rotation at yield, and the limits that Harries, Moulton and Clemson (2004) set it.
import { inadmissible, KPA_PER_MPA } from '@spandrel/base';
import { beamWidth, solveCoupling, steelBeam, type Bent } from '@spandrel/walls';
import { beamFactor } from './codeStiffness';
import type { ContinuumOptions } from './options';

export interface Materials {
  /** MPa */
  concreteModulus: number;
  /** MPa */
  fck: number;
  /** Of the bars, at their characteristic strength. */
  yieldStrain: number;
}

/** One beam. */
export interface Beam {
  /** Its shear (kN) for a chord rotation of one. */
  stiffness: number;
  yieldRotation: number;
  ductilityLimit: number;
  /** kN */
  shearLimit: number;
  /** The shear (kN) at a stress of √fck. A steel beam has none. */
  unitShear?: number;
  /** The most shear (kN) for which diagonal bars can be placed. */
  buildableShear?: number;
}

const DUCTILITY_LIMIT = { conventional: 5, diagonal: 7, steel: 12 };
/** A concrete beam's shear stress, over √fck (MPa). */
export const STRESS_LIMIT = { conventional: 0.67, diagonal: 0.83 };
const BUILDABLE_STRESS = 0.5;
const SHAPE_FACTOR = 1.2;

/** Of a concrete beam: a line through the twelve of Harries's table 3, whose bars yield at a strain of 0.002. */
export function beamYieldRotation(
  { span, depth }: { span: number; depth: number },
  yieldStrain: number,
): number {
  return yieldStrain * (0.54 + (0.41 * span) / depth);
}

/** From the first floor up. */
export function buildBeams(wall: Bent['wall'], materials: Materials, options: ContinuumOptions): Beam[] {
  const [{ kind, span, depth, count }] = wall.bays;
  const ductilityLimit = DUCTILITY_LIMIT[kind];
  if (kind === 'steel') {
    if (!('steel' in wall)) throw new Error('steel beams come with their building');
    return solveCoupling(wall).strengths[0].map((strength) => {
      if (strength === 0) throw inadmissible('a steel beam of no strength has no stiffness either');
      const shearLimit = strength / count;
      const { bending, shear } = steelBeam(wall, 0, shearLimit);
      const stiffness = 1 / (span ** 2 / (12 * bending) + 1 / shear);
      return { stiffness, yieldRotation: shearLimit / stiffness, ductilityLimit, shearLimit };
    });
  }
  const factor =
    options.beamStiffness ??
    beamFactor(options.stiffness, { kind, depth, span }) ??
    1 / (1 + 2 * (1 + options.poissonsRatio) * SHAPE_FACTOR * (depth / span) ** 2);
  return wall.storeyHeights.map((_, storey) => {
    const area = beamWidth(wall, storey) * depth;
    const unitShear = area * Math.sqrt(materials.fck) * KPA_PER_MPA;
    return {
      stiffness: factor * materials.concreteModulus * KPA_PER_MPA * area * (depth / span) ** 2,
      yieldRotation: beamYieldRotation({ span, depth }, materials.yieldStrain),
      ductilityLimit,
      shearLimit: STRESS_LIMIT[kind] * unitShear,
      unitShear,
      buildableShear: kind === 'diagonal' ? BUILDABLE_STRESS * unitShear : undefined,
    };
  });
}
