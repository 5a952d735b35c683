import { badInput, KPA_PER_MPA } from '@spandrel/base';
import { planeAxes, type Axis, type Bars, type Plate } from '@spandrel/mechanics';
import type { MaterialFields } from './fields';

const MOST_STEEL = 0.15;

interface Place {
  /** The design's key that the materials are under. */
  owner: 'wall' | 'box';
  normal: Axis;
  thickness: number;
  /** Vertical bars in place of the meshes'; fy in MPa. */
  vertical?: { ratio: number; fy?: number };
}

/** The section of a wall or slab. docs/methods/pierced-wall.md gives the sources of its constants. */
export function buildPlate(
  { concrete, bars }: MaterialFields,
  { owner, normal, thickness, vertical }: Place,
): Plate {
  const { fc, poisson, ft = 0.7 * Math.sqrt(fc), modulus = 5000 * Math.sqrt(fc) } = concrete;
  if (ft >= fc) throw badInput(`ft, ${ft} MPa, must be less than fc, ${fc} MPa`, [owner, 'concrete', 'ft']);
  if (bars.cover > thickness / 2)
    throw badInput(`a cover of ${bars.cover} m is more than half the thickness of ${thickness} m`, [
      owner,
      'bars',
      'cover',
    ]);
  const meshRatio = (2 * Math.PI * bars.diameter ** 2) / (4 * bars.spacing * thickness);
  if (meshRatio > MOST_STEEL)
    throw badInput(
      `the meshes come to a steel ratio of ${meshRatio.toPrecision(2)}; the most is ${MOST_STEEL}`,
      [owner, 'bars', 'diameter'],
    );

  const barsAlong = (along: Axis): Bars => {
    const given = along === 2 ? (vertical?.ratio ?? bars.verticalRatio) : bars.horizontalRatio;
    const fy = ((along === 2 && vertical?.fy) || bars.fy) * KPA_PER_MPA;
    return {
      along,
      ratio: normal === 2 ? meshRatio : (given ?? meshRatio),
      offset: thickness / 2 - bars.cover,
      steel: {
        modulus: bars.modulus * KPA_PER_MPA,
        yieldStrength: fy,
        ultimateStrength: bars.ultimateRatio * fy,
        hardening: bars.hardening,
      },
    };
  };
  const fractureEnergy = 0.073 * fc ** 0.18;
  return {
    thickness,
    concrete: {
      modulus: modulus * KPA_PER_MPA,
      poisson,
      compressiveStrength: fc * KPA_PER_MPA,
      tensileStrength: ft * KPA_PER_MPA,
      fractureEnergy,
      crushingEnergy: 250 * fractureEnergy,
    },
    bars: planeAxes(normal)
      .map(barsAlong)
      .filter(({ ratio }) => ratio > 0),
  };
}
