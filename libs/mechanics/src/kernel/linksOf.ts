// Regroups a frame for the kernel, whose only member is a section with two deformations.
// A pair of springs is a section without fibres, and a pair of bars is one with fibres at offsets 1 and −1.
import type { Deformation } from '../elements/kinematics';
import type { Element, Fibre, Frame } from '../frame/Frame';
import type { Folding } from './Folding';

export interface LinkSection {
  /** Weights on the link's coordinates: the second node's x and y less the first's, and the two rotations. */
  strain: number[];
  curvature: number[];
  /** Linear stiffnesses against the strain and the curvature. */
  springs: [number, number];
  fibres: Fibre[];
  /** The deformations of elements that it stands for. Each one's force is a sum of shares of the two resultants. */
  parts: { element: Element; deformation: Deformation; shares: [number, number] }[];
}

/** All that joins two nodes, of which the first is the earlier in their lane. */
export interface Link {
  nodes: [number, number];
  lane: number;
  sections: LinkSection[];
}

const NONE = [0, 0, 0, 0];

export function linksOf({ elements }: Frame, folding: Folding): Link[] {
  const links = new Map<number, Link & { loneSpring?: LinkSection; loneBar?: LinkSection }>();

  function locate({
    freedoms,
    weights: w,
  }: Deformation): [NonNullable<ReturnType<typeof links.get>>, number[]] {
    if (w[0] !== -w[3] || w[1] !== -w[4])
      throw new Error('the kernel needs members that a translation does not deform');
    const [a, b] = folding.ends(freedoms);
    const lane = folding.laneOf(a, b);
    const inOrder = folding.placeOf(a, lane).slot <= folding.placeOf(b, lane).slot;
    const nodes: [number, number] = inOrder ? [a, b] : [b, a];
    const key = nodes[0] * (folding.nodes.length + 1) + nodes[1];
    const link = links.get(key) ?? { nodes, lane, sections: [] };
    links.set(key, link);
    return [link, inOrder ? [w[3], w[4], w[2], w[5]] : [w[0], w[1], w[5], w[2]]];
  }

  for (const element of elements) {
    const part = (deformation: Deformation, ...shares: [number, number]): LinkSection['parts'][number] => ({
      element,
      deformation,
      shares,
    });
    for (const { deformation, stiffness } of element.springs) {
      const [link, weights] = locate(deformation);
      const pair = link.loneSpring;
      if (pair) {
        pair.curvature = weights;
        pair.springs[1] = stiffness;
        pair.parts.push(part(deformation, 0, 1));
        link.loneSpring = undefined;
      } else {
        const parts = [part(deformation, 1, 0)];
        link.loneSpring = { strain: weights, curvature: NONE, springs: [stiffness, 0], fibres: [], parts };
        link.sections.push(link.loneSpring);
      }
    }
    if (!element.section) continue;
    const { strain, curvature, fibres } = element.section;
    const [link, weights] = locate(strain);
    const section: LinkSection = {
      strain: weights,
      curvature: NONE,
      springs: [0, 0],
      fibres,
      parts: [part(strain, 1, 0)],
    };
    if (fibres.some(({ offset }) => offset !== 0)) {
      section.curvature = locate(curvature)[1];
      section.parts.push(part(curvature, 0, 1));
      link.sections.push(section);
    } else if (link.loneBar) {
      Object.assign(link.loneBar, pairedBars(link.loneBar, section));
      link.loneBar = undefined;
    } else {
      link.sections.push((link.loneBar = section));
    }
  }
  return [...links.values()];
}

function pairedBars(one: LinkSection, other: LinkSection): LinkSection {
  const at = (offset: number, { fibres }: LinkSection): Fibre[] =>
    fibres.map(({ law, volume }) => ({ law, offset, volume }));
  return {
    strain: one.strain.map((weight, i) => (weight + other.strain[i]) / 2),
    curvature: one.strain.map((weight, i) => (weight - other.strain[i]) / 2),
    springs: [0, 0],
    fibres: [...at(1, one), ...at(-1, other)],
    parts: [
      { ...one.parts[0], shares: [0.5, 0.5] },
      { ...other.parts[0], shares: [0.5, -0.5] },
    ],
  };
}
