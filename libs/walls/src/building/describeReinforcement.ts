import type { Quantity } from '@spandrel/base';
import type { Design } from '../design/designSchema';
import { shearPerBarArea, steelBeam } from './beamSteel';
import { parseBuilding } from './Building';
import { solveCoupling } from './coupling';
import { pierSection } from './pierSection';

const BEAM_STEEL = {
  diagonal: { name: 'diagonalBarArea', label: 'Bars in one diagonal of one beam' },
  conventional: { name: 'beamBarArea', label: 'Bars at the top, and at the bottom, of one beam' },
  steel: { name: 'steelBeamArea', label: 'Section of one steel beam' },
};

/**
 * A design's steel as it would be drawn: that of the piers' base, and of the strongest beam.
 * Where piers or bays differ, each is given, with its number. Throws `bad-input` or `inadmissible`.
 */
export function describeReinforcement(design: Design): (Quantity & { value: number })[] {
  const building = parseBuilding(design);
  const piers = building.piers.map((_, pier) => {
    const { steel, area, boundary, rows } = pierSection(building, 0, pier);
    const zones = [
      {
        name: 'boundarySteelRatio',
        label: 'Steel ratio of a boundary zone',
        unit: '',
        value: boundary.ratio,
      },
      {
        name: 'boundaryBarArea',
        label: 'Bars in the largest boundary zone',
        unit: 'm²',
        value: boundary.steel,
      },
    ];
    return [
      { name: 'wallSteelRatio', label: 'Vertical steel ratio', unit: '', value: steel / area },
      { name: 'wallBarArea', label: 'Vertical bars in one pier', unit: 'm²', value: steel },
      ...(rows.length ? [] : zones),
    ];
  });
  const bays = solveCoupling(building).strengths.map((strengths, bay) => {
    const { kind, count } = building.bays[bay];
    const shear = Math.max(...strengths) / count;
    const value =
      kind === 'steel' ? steelBeam(building, bay, shear).area : shear / shearPerBarArea(building, bay);
    return [{ ...BEAM_STEEL[kind], unit: 'm²', value }];
  });
  return Object.entries({ pier: piers, bay: bays }).flatMap(([part, members]) => {
    if (new Set(members.map((member) => JSON.stringify(member))).size === 1) return members[0];
    return members.flatMap((member, i) =>
      member.map((item) => ({
        ...item,
        name: `${item.name}${i + 1}`,
        label: `${item.label}, ${part} ${i + 1}`,
      })),
    );
  });
}
