// Regroups a frame for the kernel, whose only member is a section with two deformations.
// A pair of springs is a section without fibres, and a pair of bars is one with fibres at offsets 1 and −1.
import type { Deformation } from '../elements/kinematics';
import {
  linearSprings,
  nonlinearParts,
  type Element,
  type Fibre,
  type Frame,
  type LinearSpring,
  type Section,
} from '../frame/Frame';
import { FIXED, type Grid } from './Grid';

/** An element's deformation, whose force is a sum of shares of a section's two resultants. */
export interface Part {
  element: Element;
  deformation: Deformation;
  shares: [number, number];
}

export interface LinkSection {
  /** Weights on the link's coordinates: the second node's x and y less the first's, and the two rotations. */
  strain: number[];
  curvature: number[];
  /** Linear stiffnesses against the strain and the curvature. */
  springs: [number, number];
  fibres: Fibre[];
  /** What it stands for. */
  parts: Part[];
}

/** All that joins a node, its second, to the one below it or to the one before it on its level. */
export interface Link {
  node: number;
  isUpright: boolean;
  sections: LinkSection[];
}

/** A link being filled, with the spring and the bar that still wait for a second. */
interface OpenLink extends Link {
  loneSpring: LinkSection | undefined;
  loneBar: LinkSection | undefined;
}

const NONE = [0, 0, 0, 0];

function makePart(element: Element, deformation: Deformation, ...shares: [number, number]): Part {
  return { element, deformation, shares };
}

function addSpring(
  link: OpenLink,
  weights: number[],
  element: Element,
  { deformation, stiffness }: LinearSpring,
): void {
  const pair = link.loneSpring;
  if (pair) {
    pair.curvature = weights;
    pair.springs[1] = stiffness;
    pair.parts.push(makePart(element, deformation, 0, 1));
    link.loneSpring = undefined;
  } else {
    const parts = [makePart(element, deformation, 1, 0)];
    link.loneSpring = { strain: weights, curvature: NONE, springs: [stiffness, 0], fibres: [], parts };
    link.sections.push(link.loneSpring);
  }
}

function addBar(link: OpenLink, bar: LinkSection): void {
  const pair = link.loneBar;
  link.loneBar = pair ? undefined : bar;
  if (!pair) return void link.sections.push(bar);
  const at = (offset: number, { fibres }: LinkSection): Fibre[] =>
    fibres.map(({ law, volume }) => ({ law, offset, volume }));
  pair.curvature = pair.strain.map((weight, i) => (weight - bar.strain[i]) / 2);
  pair.strain = pair.strain.map((weight, i) => (weight + bar.strain[i]) / 2);
  pair.fibres = [...at(1, pair), ...at(-1, bar)];
  pair.parts[0].shares = [0.5, 0.5];
  bar.parts[0].shares = [0.5, -0.5];
  pair.parts.push(bar.parts[0]);
}

export function buildLinks({ elements }: Frame, grid: Grid): Link[] {
  const links = new Map<number, OpenLink>();

  /** A deformation's link, and its weights on that link's coordinates. */
  function locate({ freedoms, weights: w }: Deformation): [OpenLink, number[]] {
    if (w[0] !== -w[3] || w[1] !== -w[4])
      throw new Error('the kernel needs members that a translation does not deform');
    const [a, b] = grid.ends(freedoms);
    const node = Math.max(a, b);
    const isUpright = Math.min(a, b) === FIXED || Math.abs(b - a) === grid.piers;
    const key = 2 * node + Number(isUpright);
    const link = links.get(key) ?? {
      node,
      isUpright,
      sections: [],
      loneSpring: undefined,
      loneBar: undefined,
    };
    links.set(key, link);
    return [link, a < b ? [w[3], w[4], w[2], w[5]] : [w[0], w[1], w[5], w[2]]];
  }

  function addSection(element: Element, { strain, curvature, fibres }: Section): void {
    const [link, weights] = locate(strain);
    const parts = [makePart(element, strain, 1, 0)];
    const section: LinkSection = { strain: weights, curvature: NONE, springs: [0, 0], fibres, parts };
    if (fibres.every(({ offset }) => offset === 0)) return addBar(link, section);
    section.curvature = locate(curvature)[1];
    parts.push(makePart(element, curvature, 0, 1));
    link.sections.push(section);
  }

  for (const element of elements) {
    for (const spring of linearSprings(element)) addSpring(...locate(spring.deformation), element, spring);
    for (const section of nonlinearParts(element)) addSection(element, section);
  }
  return [...links.values()];
}
