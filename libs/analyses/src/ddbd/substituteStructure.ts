// The oscillator that stands for the wall at its design displacement, and the strength that it needs.
import { GRAVITY, inadmissible } from '@spandrel/base';
import { bisect } from '@spandrel/mechanics';
import { displacementCorner, spectralAcceleration, spectrumDamping, type Spectrum } from '@spandrel/motions';
import { floorLevels } from '@spandrel/walls';
import { sum } from 'simple-statistics';
import type { DesignTask } from './DesignTask';
import type { YieldShape } from './yieldShape';

/** Of one coupled wall, in m, t, s and kN. Lists run from the first floor up. */
export interface Substitute {
  displacements: number[];
  displacement: number;
  mass: number;
  height: number;
  wallDuctility: number;
  /** The mean of the floors'. */
  beamDuctility: number;
  systemDuctility: number;
  damping: number;
  period: number;
  /** P-Δ included. */
  baseShear: number;
  moment: number;
  forces: number[];
}

const PERIOD_STEPS = 500;

/** The shortest period (s) at which the spectrum, reduced for damping, reaches a displacement (m). */
function periodAt(displacement: number, spectrum: Spectrum, damping: number): number {
  if (spectrumDamping(spectrum) !== 0.05)
    throw inadmissible('displacement-based design starts from a spectrum for 5 % damping');
  const spectral = (period: number): number =>
    Math.sqrt(0.07 / (0.02 + damping)) *
    spectralAcceleration(spectrum, period) *
    GRAVITY *
    (period / (2 * Math.PI)) ** 2;
  const shortest = spectrum.code === 'site' ? spectrum.points[0][0] : 0;
  const step = (displacementCorner(spectrum) - shortest) / PERIOD_STEPS;
  const reached = Array.from({ length: PERIOD_STEPS }, (_, i) => spectral(shortest + (i + 1) * step));
  const first = reached.findIndex((value) => value >= displacement);
  if (first < 0) {
    throw inadmissible(
      `the damped spectrum reaches only ${Math.max(...reached).toFixed(3)} m of the design displacement, ${displacement.toFixed(3)} m; lower performance.drift`,
    );
  }
  const [short, long] = [shortest + first * step, shortest + (first + 1) * step];
  if (spectral(short) > displacement)
    throw inadmissible(`the effective period is below the spectrum's first, ${shortest} s`);
  return bisect((period) => spectral(period) < displacement, [short, long], 40)[1];
}

const hystereticOf = (coefficient: number, ductility: number): number =>
  (coefficient * Math.max(0, ductility - 1)) / (Math.PI * ductility);

/** @param state.beamYieldSlope The piers' slope at which a beam yields. */
export function substituteStructure(
  { building, couplingRatio, spectrum }: DesignTask,
  {
    shape,
    plasticRotation,
    beamYieldSlope,
  }: { shape: YieldShape; plasticRotation: number; beamYieldSlope: number },
): Substitute {
  const floors = floorLevels(building).slice(1);
  const displacements = floors.map((z) => shape.displacement(z) + plasticRotation * z);
  const inertias = displacements.map((sway, i) => building.floorMasses[i] * sway);
  const inertia = sum(inertias);
  const weighted = (values: number[]): number => sum(values.map((value, i) => inertias[i] * value)) / inertia;
  const displacement = weighted(displacements);
  const height = weighted(floors);
  const mass = inertia / displacement;

  const wallDuctility = displacement / shape.displacement(height);
  const beamDuctility =
    sum(floors.map((z) => shape.slope(z) + plasticRotation)) / (floors.length * beamYieldSlope);
  const mixed = (walls: number, beams: number): number => (1 - couplingRatio) * walls + couplingRatio * beams;
  const damping = 0.05 + mixed(hystereticOf(0.444, wallDuctility), hystereticOf(0.565, beamDuctility));
  const period = periodAt(displacement, spectrum, damping);
  const baseShear = mass * displacement * (((2 * Math.PI) / period) ** 2 + (0.5 * GRAVITY) / height);
  return {
    displacements,
    displacement,
    mass,
    height,
    wallDuctility,
    beamDuctility,
    systemDuctility: mixed(wallDuctility, beamDuctility),
    damping,
    period,
    baseShear,
    moment: baseShear * height,
    forces: inertias.map((share) => (baseShear * share) / inertia),
  };
}
