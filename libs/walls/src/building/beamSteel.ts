// The steel that gives coupling beams their strength.
import { beamWidth } from '../geometry/Geometry';
import type { Bay, Building, Materials } from './Building';

/** What a beam's steel depends on. */
export interface BeamRow extends Pick<Materials, 'beam' | 'steel'> {
  bays: Pick<Bay, 'kind' | 'depth' | 'span'>[];
}

/** Between the ends of a diagonal, or between the top and bottom bars (m). */
function diagonalRise({ beam, bays }: BeamRow, bay: number): number {
  return 2 * beam.barOffset * bays[bay].depth;
}

/** m, between the piers' faces: of a diagonal, or of a conventional beam's top or bottom bars. */
export function barLength(building: BeamRow, bay: number): number {
  const { kind, span } = building.bays[bay];
  return kind === 'diagonal' ? Math.hypot(span, diagonalRise(building, bay)) : span;
}

/** kN for each m² in one of the two groups of bars: V = 2 As fy sin θ, or V = 2 M / span. */
export function shearPerBarArea(building: BeamRow, bay: number): number {
  return (2 * building.steel.strength * diagonalRise(building, bay)) / barLength(building, bay);
}

/** The steel in the top bars, or in the bottom bars, of a floor's diagonally reinforced beams together (m²). */
export function tieSteel(building: Building, storey: number, bay: number): number {
  const { count, depth } = building.bays[bay];
  return count * building.beam.tieRatio * beamWidth(building, storey, bay) * depth;
}

const WEB_YIELD = 0.6;
const SHEAR_LINK = 1.6;
const EMBEDMENT = 0.6;
const MODULUS_RATIO = 2.6;

/**
 * The lightest I section whose web yields first at a shear (kN): V = 0.6 fy Aw, and flanges for Mp = V span / 1.6.
 * Give in the embedments leaves 0.6 of its bending rigidity. Its area is in m², and its rigidities in kN and kN·m².
 */
export function steelBeam(
  { bays, beam, steel }: BeamRow,
  bay: number,
  shear: number,
): { area: number; axial: number; bending: number; shear: number } {
  const { span, depth } = bays[bay];
  const web = shear / (WEB_YIELD * beam.yieldStrength);
  const flange = (shear * span) / (SHEAR_LINK * beam.yieldStrength * depth);
  const area = web + 2 * flange;
  return {
    area,
    axial: steel.modulus * area,
    bending: EMBEDMENT * steel.modulus * (flange / 2 + web / 12) * depth ** 2,
    shear: (steel.modulus / MODULUS_RATIO) * web,
  };
}

export const BEAM_STEEL = {
  diagonal: { name: 'diagonalBarArea', label: 'Bars in one diagonal of one beam' },
  conventional: { name: 'beamBarArea', label: 'Bars at the top, and at the bottom, of one beam' },
  steel: { name: 'steelBeamArea', label: 'Section of one steel beam' },
};

/** m²: what BEAM_STEEL names, for a shear strength (kN). */
export function beamSteelArea(row: BeamRow, bay: number, shear: number): number {
  return row.bays[bay].kind === 'steel' ? steelBeam(row, bay, shear).area : shear / shearPerBarArea(row, bay);
}

/** m³, for a shear strength (kN), the area of the top bars of diagonal beams (m²), and an anchorage (m). */
export function beamSteelVolume(
  row: BeamRow,
  bay: number,
  { shear, tie, anchorage }: { shear: number; tie: number; anchorage: number },
): number {
  const { kind, span } = row.bays[bay];
  const straight = span + 2 * anchorage;
  if (kind === 'steel') return steelBeam(row, bay, shear).area * straight;
  const bars = (2 * shear * (barLength(row, bay) + 2 * anchorage)) / shearPerBarArea(row, bay);
  return kind === 'diagonal' ? bars + 2 * tie * straight : bars;
}
