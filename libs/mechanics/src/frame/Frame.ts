// A frame as plain data, in any consistent units.
import type { Deformation } from '../elements/kinematics';
import type { Law, SpringLaw } from '../materials/laws';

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

export interface LinearSpring {
  deformation: Deformation;
  stiffness: number;
}

/** Its law gives its force from its deformation. */
export interface LawSpring {
  deformation: Deformation;
  law: SpringLaw;
}

export type Spring = LinearSpring | LawSpring;

/** A member: springs, and at most one section of fibres. All its deformations are over one list of distinct freedoms, of any length. */
export interface Element {
  springs: Spring[];
  section?: Section;
}

export interface Frame {
  /** The mass on each freedom; its length is the number of equations. */
  mass: Float64Array;
  elements: Element[];
}

export function linearSprings({ springs }: Element): LinearSpring[] {
  return springs.filter((spring) => 'stiffness' in spring);
}

/** Its section, and each spring with a law as a section of one fibre. */
export function nonlinearParts({ springs, section }: Element): Section[] {
  const parts = section ? [section] : [];
  for (const spring of springs) {
    if (!('law' in spring)) continue;
    const { deformation: strain, law } = spring;
    const curvature = { freedoms: strain.freedoms, weights: strain.weights.map(() => 0) };
    parts.push({ strain, curvature, fibres: [{ law: law as Law, offset: 0, volume: 1 }] });
  }
  return parts;
}

export function elementFreedoms({ springs, section }: Element): readonly number[] {
  return (section?.strain ?? springs[0]?.deformation)?.freedoms ?? [];
}
