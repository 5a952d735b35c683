// A planar frame as plain data, in any consistent units.
import type { Deformation } from '../elements/kinematics';
import type { KentPark } from '../materials/KentParkFibres';
import type { MenegottoPinto } from '../materials/MenegottoPintoFibres';

export type Law = KentPark | MenegottoPinto;

/** Its strain is the section's strain plus offset × curvature. */
export interface Fibre {
  law: Law;
  offset: number;
  volume: number;
}

export interface Section {
  strain: Deformation;
  curvature: Deformation;
  fibres: Fibre[];
}

export interface Spring {
  deformation: Deformation;
  stiffness: number;
}

/** Whatever joins two nodes: linear springs, and at most one section of nonlinear fibres. */
export interface Element {
  springs: Spring[];
  section?: Section;
}

export interface Frame {
  /** The mass on each freedom; its length is the number of equations. */
  mass: Float64Array;
  elements: Element[];
}
