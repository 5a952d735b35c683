// The table of uniaxial laws. A new law is a file beside this one, and a row here.
import type { Fibres } from './Fibres';
import { KentParkFibres, type KentPark } from './KentParkFibres';
import { MenegottoPintoFibres, type MenegottoPinto } from './MenegottoPintoFibres';

/** Stress against strain in a fibre, or force against deformation in a spring. */
export type Law = KentPark | MenegottoPinto;

interface LawRow<L extends Law> {
  Fibres: new (law: L, count: number) => Fibres;
  /** The size of its stresses in use, against which rounding is measured. */
  workingStress(law: L): number;
}

const WORKING_STRAIN = 0.003;

const LAWS: { [L in Law as L['law']]: LawRow<L> } = {
  'kent-park': { Fibres: KentParkFibres, workingStress: ({ strength }) => strength },
  'menegotto-pinto': {
    Fibres: MenegottoPintoFibres,
    // Steel may be given a strength that is never reached, to keep it elastic.
    workingStress: ({ strength, modulus }) => Math.min(strength, WORKING_STRAIN * modulus),
  },
};

export function createFibres(law: Law, count: number): Fibres {
  return new (LAWS[law.law] as LawRow<Law>).Fibres(law, count);
}

export function workingStress(law: Law): number {
  return (LAWS[law.law] as LawRow<Law>).workingStress(law);
}
