// The stiffness of a designed wall: the secant to yield, which its strength decides.
import { elasticBeam, naturalModes, Structure, type Node } from '@spandrel/mechanics';
import { floorLevels, pierSection } from '@spandrel/walls';
import { neutralAxisDepth } from './deformationCapacity';
import type { DesignTask } from './DesignTask';
import type { WallDesign } from './designWall';

/** An uncracked pier's shear modulus over Ec. */
const UNCRACKED = 0.4;

/** EI (kN·m²) of both piers together. */
export function secantBending({ couplingRatio }: DesignTask, { moment, yieldCurvature }: WallDesign): number {
  return ((1 - couplingRatio) * moment) / yieldCurvature;
}

/** The first period (s). The wall sways antisymmetrically, so the model is one pier, with half of each beam on a roller. */
export function solveInitialPeriod(task: DesignTask, design: WallDesign): number {
  const { building } = task;
  const [{ span, count }] = building.bays;
  const { pier, beamStrength, beamYieldRotation } = design;
  const bending = secantBending(task, design) / 2;
  const mass = new Float64Array(3 * building.floorMasses.length);
  const nodes = floorLevels(building).map((y, level): Node => {
    if (level === 0) return { x: 0, y, freedoms: [-1, -1, -1] };
    const first = 3 * (level - 1);
    mass[first] = building.floorMasses[level - 1] / 2;
    return { x: 0, y, freedoms: [first, first + 1, first + 2] };
  });
  const elements = nodes.slice(1).flatMap((node, storey) => {
    const axial = building.concrete.modulus * pierSection(building, storey).area;
    const midspan = { freedoms: node.freedoms, weights: [0, 1, pier.leverArm / 2] };
    const stiffness = (count * beamStrength) / ((beamYieldRotation * span) / 2);
    return [
      elasticBeam({ node: nodes[storey] }, { node }, { axial, bending }),
      { springs: [{ deformation: midspan, stiffness }] },
    ];
  });
  return (2 * Math.PI) / naturalModes(new Structure({ mass, elements }), 1)[0].frequency;
}

/**
 * The piers' shear modulus over Ec at which, with cracks at 45°, shear adds the share of Fox's equation 13 to the
 * flexural deformation: Δs/Δf = 1.5 (εm/φ) / Hn, where εm/φ is the distance from the neutral axis to the centroid.
 * That distance vanishes under heavy compression, which leaves the pier uncracked.
 */
export function crackedShearStiffness(task: DesignTask, design: WallDesign): number {
  const { pier, height } = design;
  const shearSpan = (1 - task.couplingRatio) * height;
  const share = (1.5 * (pier.length / 2 - neutralAxisDepth(task, pier, pier.gravity))) / shearSpan;
  // Δs = V Hn / GA and Δf = V Hn³ / 3 EI.
  const rigidity = (3 * (secantBending(task, design) / 2)) / (share * shearSpan ** 2);
  return share > 0 ? Math.min(UNCRACKED, rigidity / (task.building.concrete.modulus * pier.area)) : UNCRACKED;
}
