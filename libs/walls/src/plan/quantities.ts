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

/** That of each wall's base, and of the strongest beam over each door. */
export function describePlanSteel(plan: Plan): (Quantity & { value: number })[] {
  const walls = plan.walls.flatMap(({ name }, wall) => {
    const sections = plan.panels.flatMap((panel) =>
      panel.wall === wall ? panelSection(plan, panel, 0) : [],
    );
    const sum = (key: 'steel' | 'area'): number => sections.reduce((all, section) => all + section[key], 0);
    const zones = sections.map(
      ({ boundaryRatio, boundaryShare, area }) => boundaryRatio * boundaryShare * area,
    );
    const rows: [string, string, string, number][] = [
      ['wallSteelRatio', 'Vertical steel ratio', '', sum('steel') / sum('area')],
      [
        'boundarySteelRatio',
        'Least steel ratio of a boundary zone',
        '',
        Math.min(...sections.map(({ boundaryRatio }) => boundaryRatio)),
      ],
      ['boundaryBarArea', 'Bars in the largest boundary zone', 'm²', Math.max(...zones)],
    ];
    return rows.map(([key, label, unit, value]) => ({
      name: `${key}.${name}`,
      label: `${label}, wall ${name}`,
      unit,
      value,
    }));
  });
  const beams = beamStrengths(plan).map((strengths, line) => {
    const door = plan.doors[line];
    const { name, label } = BEAM_STEEL[door.kind];
    const value = beamSteelArea(asBeamRow(plan, door), 0, Math.max(...strengths));
    return { name: `${name}.${door.name}`, label: `${label}, door ${door.name}`, unit: 'm²', value };
  });
  return [...walls, ...beams];
}
