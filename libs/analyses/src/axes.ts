// The axes and charts that several analyses use.
import type { CurveSpec } from './Analysis';

export const HEIGHT = { label: 'Height', unit: 'm' };
export const TIME = { label: 'Time', unit: 's' };
export const MOMENT = { label: 'Moment', unit: 'kN·m' };
export const SHEAR = { label: 'Shear', unit: 'kN' };

/** A moment here is positive when it compresses the side of a pier that faces the beams. */
export const INTERACTION: CurveSpec = {
  name: 'interaction',
  label: "N-M surface at the piers' base",
  x: MOMENT,
  y: { label: 'Axial compression', unit: 'kN' },
};
