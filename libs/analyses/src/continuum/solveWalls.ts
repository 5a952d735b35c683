// Coupled bents and plain walls that sway together. With Nⱼ the couple of bent j's axial forces and M the load's moment,
//   Nⱼ″/GAⱼ = Nⱼ/EAc²ⱼ − (M − ΣN)/EI.
// Each eigenvector of these equations obeys the equation of one wall. Where GAⱼ/EAc²ⱼ is the same for all bents, only
// one is loaded, and that is Hoenderkamp's solution.
import { bisect } from '@spandrel/mechanics';
import { EigenvalueDecomposition } from 'ml-matrix';
import { sum } from 'simple-statistics';
import { loadMoment, type LateralLoad } from './LateralLoad';
import { buildMedium, type Medium } from './medium';
import { integralToBase, valueAt } from './Polynomial';

/** Of one bent. */
export interface Rigidities {
  /** EI of both piers (kN·m²). */
  bending: number;
  /** EAc² (kN·m²). */
  axial: number;
  /** GA (kN). */
  racking: number;
}

export interface Walls {
  /** m */
  height: number;
  bents: (Rigidities & { count: number })[];
  /** EI of all plain walls (kN·m²). */
  plainBending: number;
}

/** Functions of x, from 0 at the roof to 1 at the base. */
export interface Solution {
  /** m */
  displacement(x: number): number;
  /** For one bent of each kind. */
  bents: {
    /** The moment of the piers' axial forces (kN·m). */
    couple(x: number): number;
    /** The sum of the piers' own moments (kN·m). */
    bending(x: number): number;
    /** The shear flow times the distance between the piers' centroids (kN). */
    flow(x: number): number;
    /** The x at which that peaks. */
    peakLevel(): number;
  }[];
}

/** Of the whole building. */
function sumSections({ bents, plainBending }: Walls): Rigidities {
  const total = (name: keyof Rigidities): number => sum(bents.map((bent) => bent.count * bent[name]));
  return { bending: total('bending') + plainBending, axial: total('axial'), racking: total('racking') };
}

/** k, and α in 1/m. */
export function continuumParameters(walls: Walls): { k: number; alpha: number } {
  const { bending, axial, racking } = sumSections(walls);
  return { k: Math.sqrt(1 + bending / axial), alpha: Math.sqrt(racking / bending) };
}

export function solveWalls(walls: Walls, load: LateralLoad): Solution {
  const { height, bents } = walls;
  const { bending: EI, axial: EAc2 } = sumSections(walls);
  const moment = loadMoment(load);

  const g = bents.map(({ count, racking }) => Math.sqrt((count * racking) / EI));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    bents.map(({ racking, axial }, i) => g.map((_, j) => g[i] * g[j] + (i === j ? racking / axial : 0))),
    { assumeSymmetric: true },
  );
  const modes = realEigenvalues.map((eigenvalue, mode) => {
    const shape = eigenvectorMatrix.getColumn(mode).map((value, j) => value * g[j]);
    const K = height * Math.sqrt(eigenvalue);
    // The part of this mode's T that each kind of bent carries as a couple; 1/k² for a wall alone.
    const shares = shape.map((value) => (value * sum(shape)) / eigenvalue);
    return { K, medium: buildMedium(K, moment), shares, share: sum(shares) };
  });

  const solidSway = integralToBase(integralToBase(moment));
  const allBending = (x: number): number =>
    height * (valueAt(moment, x) - sum(modes.map(({ medium, share }) => share * medium.couple(x))));
  return {
    displacement: (x) =>
      height ** 3 *
      (valueAt(solidSway, x) / (EI + EAc2) +
        sum(modes.map(({ K, medium, share }) => (share * (medium.couple(1) - medium.couple(x))) / K ** 2)) /
          EI),
    bents: bents.map(({ count, bending }, j) => {
      const own = (name: keyof Medium, x: number): number =>
        sum(modes.map(({ medium, shares }) => shares[j] * medium[name](x))) / count;
      return {
        couple: (x) => height * own('couple', x),
        bending: (x) => (allBending(x) * bending) / EI,
        flow: (x) => own('flow', x),
        // The flow is level at the roof and zero at the base, and has one peak.
        peakLevel: () => bisect((x) => own('flowGradient', x) > 0, [0, 1], 80)[0],
      };
    }),
  };
}
