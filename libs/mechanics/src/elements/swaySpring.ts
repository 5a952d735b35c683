// The linearised P-Δ effect of a load that a storey carries.
import type { Element } from '../frame/Frame';
import { chordOf, type Node } from './kinematics';

export function swaySpring(bottom: Node, top: Node, compression: number): Element {
  const { length, sway } = chordOf({ node: bottom }, { node: top });
  return { springs: [{ deformation: sway, stiffness: -compression / length }] };
}
