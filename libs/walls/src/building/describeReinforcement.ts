import type { Quantity } from '@spandrel/base';
import type { Design } from '../design/designSchema';
import { parsePlan } from '../plan/Plan';
import { describePlanSteel } from '../plan/quantities';
import { BEAM_STEEL, beamSteelArea } from './beamSteel';
import { parseBuilding } from './Building';
import { solveCoupling } from './coupling';
import { pierSection } from './pierSection';

/**
 * A design's steel as it would be drawn: that of the piers' base, and of the strongest beam.
 * Where piers or bays differ, each is given, with its number. Throws `bad-input` or `inadmissible`.
 */
export function describeReinforcement(design: Design): (Quantity & { value: number })[] {
  if (design.plan) return describePlanSteel(parsePlan(design));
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
    const value = beamSteelArea(building, bay, Math.max(...strengths) / count);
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
