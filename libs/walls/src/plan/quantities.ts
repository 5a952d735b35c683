// How much concrete and steel a plan takes, and its steel as it would be drawn.
import type { Quantity } from '@spandrel/base';
import { BEAM_STEEL, beamSteelArea, beamSteelVolume } from '../building/beamSteel';
import { asBeamRow, beamStrengths, doorBeamWidth } from './beamStrengths';
import { panelSection, type PanelSection } from './panelSection';
import type { Plan, PlanDoor } from './Plan';

function total(
  plan: Plan,
  panelArea: (section: PanelSection) => number,
  beamVolume: (door: PlanDoor, storey: number, line: number) => number,
): number {
  let sum = 0;
  plan.storeyHeights.forEach((height, storey) => {
    for (const panel of plan.panels) sum += height * panelArea(panelSection(plan, panel, storey));
    plan.doors.forEach((door, line) => (sum += beamVolume(door, storey, line)));
  });
  return sum;
}

/** Of the panels, by their centre lines, and of the beams (m³). */
export function planConcreteVolume(plan: Plan): number {
  return total(
    plan,
    ({ area }) => area,
    (door, storey) =>
      door.kind === 'steel' ? 0 : doorBeamWidth(plan, door, storey) * door.depth * door.span,
  );
}

/** The panels' vertical bars, and the beams' bars or sections (t). Hoops and horizontal web bars are left out. */
export function planSteelMass(
  plan: Plan,
  { anchorage, density }: { anchorage: number; density: number },
): number {
  const strengths = beamStrengths(plan);
  const beamVolume = (door: PlanDoor, storey: number, line: number): number => {
    const tie = plan.beam.tieRatio * doorBeamWidth(plan, door, storey) * door.depth;
    return beamSteelVolume(asBeamRow(plan, door), 0, { shear: strengths[line][storey], tie, anchorage });
  };
  return density * total(plan, ({ steel }) => steel, beamVolume);
}

/** That of the walls' base, and of the beam of each kind that has most. */
export function describePlanSteel(plan: Plan): (Quantity & { value: number })[] {
  const sections = plan.panels.map((panel) => panelSection(plan, panel, 0));
  const sum = (key: 'steel' | 'area'): number => sections.reduce((all, section) => all + section[key], 0);
  const strengths = beamStrengths(plan);
  const beams = [...new Set(plan.doors.map(({ kind }) => kind))].map((kind) => {
    const areas = plan.doors.map((door, line) =>
      door.kind === kind ? beamSteelArea(asBeamRow(plan, door), 0, Math.max(...strengths[line])) : 0,
    );
    return { ...BEAM_STEEL[kind], unit: 'm²', value: Math.max(...areas) };
  });
  return [
    { name: 'wallSteelRatio', label: 'Vertical steel ratio', unit: '', value: sum('steel') / sum('area') },
    {
      name: 'boundarySteelRatio',
      label: 'Least steel ratio of a boundary zone',
      unit: '',
      value: Math.min(...sections.map(({ boundaryRatio }) => boundaryRatio)),
    },
    {
      name: 'boundaryBarArea',
      label: 'Bars in the largest boundary zone',
      unit: 'm²',
      value: Math.max(
        ...sections.map(({ boundaryRatio, boundaryShare, area }) => boundaryRatio * boundaryShare * area),
      ),
    },
    ...beams,
  ];
}
