// The linearised P-Δ effect of a load that a storey carries.
import type { Element } from '../frame/Frame';
import { memberChord, type Node } from './kinematics';

export function swaySpring(bottom: Node, top: Node, compression: number): Element {
  const { length, sway } = memberChord({ node: bottom }, { node: top });
  return { springs: [{ deformation: sway, stiffness: -compression / length }] };
}
