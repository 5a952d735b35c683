// The walls' response at the floors, to a given load or to the seismic load of Harries's steps 1 to 4.
import { baseShearOf, scaled, type LateralLoad } from './LateralLoad';
import type { ContinuumOptions } from './options';
import { solveWalls, type Solution } from './solveWalls';
import type { UniformBent } from './uniformBent';

/** Lists run from the first floor up. */
export interface Response {
  solution: Solution;
  /** kN */
  baseShear: number;
  /** m */
  displacements: number[];
  drifts: number[];
  /** By kind of bent: the shear (kN) and chord rotation of one beam at each floor, and the mean shear. */
  beams: { shears: number[]; rotations: number[]; meanShear: number }[];
}

const SEISMIC_AMPLIFICATION = 4.5;

/** @param building.levels The elevations (m) of the base and the floors. */
export function respond(
  building: { levels: number[]; bents: UniformBent[]; plainBending: number },
  options: ContinuumOptions,
): Response {
  const { levels, bents } = building;
  const floors = levels.slice(1);
  const height = levels[floors.length];
  const under = (load: LateralLoad): Omit<Response, 'beams'> => {
    const solution = solveWalls({ ...building, height }, load);
    const displacements = floors.map((level) => solution.displacement(1 - level / height));
    const drifts = displacements.map(
      (sway, i) => (sway - (displacements[i - 1] ?? 0)) / (floors[i] - levels[i]),
    );
    return { solution, baseShear: baseShearOf(load), displacements, drifts };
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
    const { flow, couple } = response.solution.bents[j];
    const share = 1 / (leverArm * beamsPerFloor * floors.length);
    const shears = floors.map((level) => flow(1 - level / height) * height * share);
    const rotations = shears.map((shear, floor) => (amplification * shear) / beams[floor].stiffness);
    return { shears, rotations, meanShear: couple(1) * share };
  });
  return { ...response, beams };
}
