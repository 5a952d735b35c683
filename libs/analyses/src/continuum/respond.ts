// The walls' response to a given load, or to the seismic load of Harries's steps 1 to 4.
import type { AtFloors } from './AtFloors';
import type { Sections } from './elasticSections';
import { loadBaseShear, scaled, type LateralLoad } from './LateralLoad';
import type { ContinuumOptions } from './options';
import { solveStepped } from './solveStepped';
import { solveUniform } from './solveUniform';
import { isUniform, type Storeys } from './Storeys';

export interface SectionedWalls extends Storeys {
  bents: Sections[];
}

export interface Response extends AtFloors {
  /** kN */
  baseShear: number;
  drifts: number[];
  /** By kind of bent: the shear (kN) and chord rotation of one beam, from the first floor up, and the mean shear. */
  beams: { shears: number[]; rotations: number[]; meanShear: number }[];
}

const SEISMIC_AMPLIFICATION = 4.5;

export function respond(building: SectionedWalls, options: ContinuumOptions): Response {
  const { levels, bents } = building;
  const height = levels[levels.length - 1];
  const solve = isUniform(building) ? solveUniform : solveStepped;
  const under = (load: LateralLoad): Omit<Response, 'beams'> => {
    const atFloors = solve(building, load);
    const { displacements } = atFloors;
    const drifts = displacements
      .slice(1)
      .map((sway, i) => (sway - displacements[i]) / (levels[i + 1] - levels[i]));
    return { ...atFloors, baseShear: loadBaseShear(load), drifts };
  };
  const seismicLoad = (): LateralLoad => {
    const unit = { triangular: 0, uniform: 0, top: 0, [options.shape ?? 'triangular']: 1 };
    const atDriftLimit = options.driftLimit / options.responseModification / Math.max(...under(unit).drifts);
    return scaled(unit, Math.min(atDriftLimit, options.baseShearLimit ?? Infinity));
  };

  const { load, amplification = load ? 1 : SEISMIC_AMPLIFICATION } = options;
  const response = under(
    load
      ? { triangular: (load.triangular * height) / 2, uniform: load.uniform * height, top: load.top }
      : seismicLoad(),
  );
  const beams = bents.map(({ leverArm, beamsPerFloor, beams }, j) => {
    const { fromBeams, couples } = response.bents[j];
    const shears = fromBeams.map((couple) => couple / (leverArm * beamsPerFloor));
    const rotations = shears.map((shear, floor) => (amplification * shear) / beams[floor].stiffness);
    return { shears, rotations, meanShear: couples[0] / (leverArm * beamsPerFloor * beams.length) };
  });
  return { ...response, beams };
}
