// From a coupled wall's sections to the three rigidities of the continuous medium.
import { inadmissible, KPA_PER_MPA } from '@spandrel/base';
import { floorLevels, grossSection, heightOf, placesOf, type Bent } from '@spandrel/walls';
import { beamsOf, type Beam, type Materials } from './beams';
import { codes } from './codeStiffness';
import type { ContinuumOptions } from './options';
import type { Rigidities } from './solveWalls';

export interface UniformBent extends Rigidities {
  count: number;
  /** Between the piers' centroids (m). */
  leverArm: number;
  beamsPerFloor: number;
  beams: Beam[];
  /** Whether the real storeys differ. */
  averaged: boolean;
}

const FEWEST_STOREYS = 5;
/** The most by which a rigidity of one storey may exceed that of another. */
const MOST_VARIATION = 2;

const NAMES = { bending: "piers' bending", axial: "piers' axial", racking: "beams'" };

/** The load acts to the right, so the left pier is the one in tension. */
export function uniformBent(
  { count, wall }: Bent,
  materials: Materials,
  options: ContinuumOptions,
): UniformBent {
  const { piers, bays, storeyHeights } = wall;
  if (piers.length !== 2)
    throw inadmissible(`the continuous medium joins two piers, and this wall has ${piers.length}`);
  if (storeyHeights.length < FEWEST_STOREYS)
    throw inadmissible(`the beams of fewer than ${FEWEST_STOREYS} storeys are no continuous medium`);
  const [{ span, depth, count: beamsPerFloor }] = bays;
  const [left, right] = placesOf(wall);
  const leverArm = right.axis - left.axis;
  const beams = beamsOf(wall, materials, options);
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

  // A storey's flexibility counts as it does toward a cantilever's roof displacement under a uniform load.
  const above = floorLevels(wall).map((level) => (1 - level / heightOf(wall)) ** 4);
  let averaged = false;
  const mean = (name: keyof Rigidities): number => {
    const values = storeys.map((storey) => storey[name]);
    const variation = Math.max(...values) / Math.min(...values);
    if (variation > MOST_VARIATION * (1 + 1e-9)) {
      throw inadmissible(
        `the ${NAMES[name]} stiffness varies ${variation.toFixed(2)}-fold over the height; the theory's wall is uniform, and stands in up to ${MOST_VARIATION}-fold`,
      );
    }
    averaged ||= variation > 1;
    return 1 / values.reduce((sum, value, storey) => sum + (above[storey] - above[storey + 1]) / value, 0);
  };
  const rigidities = { bending: mean('bending'), axial: mean('axial'), racking: mean('racking') };
  return { ...rigidities, count, leverArm, beamsPerFloor, beams, averaged };
}
