// A frame's members as the skyline kernel takes them: over the free freedoms that deform them, each once.
import type { Deformation } from '../elements/kinematics';
import { linearSprings, nonlinearParts, type Element, type Frame, type Section } from '../frame/Frame';
import type { SpringLaw } from '../materials/laws';

export interface Shape {
  freedoms: number[];
  /** Weights in the strain, or in a spring's deformation. */
  weights: number[];
  curvatureWeights: number[];
}

export interface SpringPart extends Shape {
  stiffness: number;
}

export interface SectionPart extends Shape {
  element: Element;
  section: Section;
}

export interface Parts {
  springs: SpringPart[];
  sections: SectionPart[];
  hinges: SectionPart[];
}

function condense(strain: Deformation, curvature?: Deformation): Shape {
  const shape: Shape = { freedoms: [], weights: [], curvatureWeights: [] };
  strain.freedoms.forEach((freedom, i) => {
    const [weight, curvatureWeight] = [strain.weights[i], curvature?.weights[i] ?? 0];
    if (freedom < 0 || (weight === 0 && curvatureWeight === 0)) return;
    let place = shape.freedoms.indexOf(freedom);
    if (place < 0) place = shape.freedoms.push(freedom) - 1;
    shape.weights[place] = (shape.weights[place] ?? 0) + weight;
    shape.curvatureWeights[place] = (shape.curvatureWeights[place] ?? 0) + curvatureWeight;
  });
  return shape;
}

/** Whether it stands for a spring with the hysteretic law. */
export function isHinge({ fibres }: Section): boolean {
  const [first] = fibres;
  return fibres.length === 1 && (first.law as SpringLaw).law === 'hysteretic' && first.offset === 0;
}

export function splitIntoParts({ elements }: Frame): Parts {
  const parts: Parts = { springs: [], sections: [], hinges: [] };
  for (const element of elements) {
    for (const { deformation, stiffness } of linearSprings(element)) {
      const { freedoms, weights, curvatureWeights } = condense(deformation);
      if (freedoms.length > 0) parts.springs.push({ freedoms, weights, curvatureWeights, stiffness });
    }
    for (const section of nonlinearParts(element)) {
      const { freedoms, weights, curvatureWeights } = condense(section.strain, section.curvature);
      (isHinge(section) ? parts.hinges : parts.sections).push({
        freedoms,
        weights,
        curvatureWeights,
        element,
        section,
      });
    }
  }
  return parts;
}

export function mostFreedoms(shapes: Shape[]): number {
  return Math.max(...shapes.map(({ freedoms }) => freedoms.length));
}
