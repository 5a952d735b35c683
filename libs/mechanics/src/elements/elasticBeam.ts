// Timoshenko's beam, exact under end loads, as three uncoupled springs.
import type { Element } from '../frame/Frame';
import { memberChord, type End } from './kinematics';

export function elasticBeam(
  start: End,
  end: End,
  rigidity: { axial: number; bending: number; shear?: number },
): Element {
  const { axial, bending, shear = Infinity } = rigidity;
  const { length, stretch, turn, slip } = memberChord(start, end);
  return {
    springs: [
      { deformation: stretch, stiffness: axial / length },
      { deformation: turn, stiffness: bending / length },
      { deformation: slip, stiffness: 1 / (length ** 3 / (12 * bending) + length / shear) },
    ],
  };
}
