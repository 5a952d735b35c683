// From a coupled wall's sections to the three rigidities of the continuous medium.
import { inadmissible, KPA_PER_MPA } from '@spandrel/base';
import { grossSection, pierPlaces, type Bent } from '@spandrel/walls';
import { buildBeams, type Beam, type Materials } from './beams';
import { codes } from './codeStiffness';
import type { ContinuumOptions } from './options';
import type { Rigidities } from './solveWalls';

/** Of one kind of bent. Lists run from the base up. */
export interface Sections {
  count: number;
  storeys: Rigidities[];
  /** Between the piers' centroids (m). */
  leverArm: number;
  beamsPerFloor: number;
  beams: Beam[];
}

const FEWEST_STOREYS = 6;

/** The load acts to the right, so the left pier is the one in tension. */
export function elasticSections(
  { count, wall }: Bent,
  materials: Materials,
  options: ContinuumOptions,
): Sections {
  const { piers, bays, storeyHeights } = wall;
  if (piers.length !== 2)
    throw inadmissible(`the continuous medium joins two piers, and this wall has ${piers.length}`);
  if (storeyHeights.length < FEWEST_STOREYS)
    throw inadmissible(`the beams of fewer than ${FEWEST_STOREYS} storeys are no continuous medium`);
  const [{ span, depth, count: beamsPerFloor }] = bays;
  const [left, right] = pierPlaces(wall);
  const leverArm = right.axis - left.axis;
  const beams = buildBeams(wall, materials, options);
  const modulus = materials.concreteModulus * KPA_PER_MPA;
  const { tension, compression } = codes[options.stiffness];

  const storeys = storeyHeights.map((h, storey): Rigidities => {
    let bending = 0;
    let stretch = 0;
    [tension, compression].forEach((factors, pier) => {
      const { area, inertia } = grossSection(piers[pier], storey);
      bending += (options.pierStiffness ?? factors.bending) * modulus * inertia;
      stretch += 1 / (factors.axial * modulus * area);
    });
    const ofBeams = (h * span) / (beamsPerFloor * beams[storey].stiffness * leverArm ** 2);
    const ofPiers = options.pierFlexure ? (h - depth) ** 3 / (12 * h * bending) : 0;
    return { bending, axial: leverArm ** 2 / stretch, racking: 1 / (ofBeams + ofPiers) };
  });
  return { count, storeys, leverArm, beamsPerFloor, beams };
}
