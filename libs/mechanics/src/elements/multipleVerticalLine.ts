// The wall element of Vulcano, Bertero and Colotti (1988): vertical strips, and a shear spring at mid-height.
import type { Element, Law } from '../frame/Frame';
import { chordOf, combine, type Node } from './kinematics';

export interface Strip {
  law: Law;
  /** To the right of the nodes. */
  offset: number;
  area: number;
}

export function multipleVerticalLine(
  bottom: Node,
  top: Node,
  wall: { strips: Strip[]; shearRigidity: number },
): Element {
  const { length, stretch, turn, slip } = chordOf({ node: bottom }, { node: top });
  return {
    springs: [{ deformation: slip, stiffness: wall.shearRigidity / length }],
    section: {
      strain: combine([1 / length, stretch]),
      curvature: combine([1 / length, turn]),
      fibres: wall.strips.map(({ law, offset, area }) => ({ law, offset, volume: area * length })),
    },
  };
}
