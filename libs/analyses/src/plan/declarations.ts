// The outputs that a plan has once for each direction, each wall or each line of beams.
import type { CurveSpec, MemberNames, Output } from '../Analysis';
import { HEIGHT } from '../axes';

export const AXES = ['X', 'Y'] as const;

export function alongAxes(output: Output): Output[] {
  return AXES.map((axis) => ({
    ...output,
    name: output.name + axis,
    label: `${output.label} along ${axis.toLowerCase()}`,
    ...(output.estimates && { estimates: output.estimates + axis }),
  }));
}

export function valuesAlongAxes(name: string, values: number[]): Record<string, number> {
  return Object.fromEntries(AXES.map((axis, i) => [name + axis, values[i]]));
}

/** What an analysis calls the four demands on members, as outputs and as curves. */
export type DemandNames = Record<keyof typeof DEMANDS, [output: string, curve: string]>;

export const DEMANDS = {
  tension: { label: 'Wall tension strain', unit: '', of: 'walls' },
  compression: { label: 'Wall compression strain', unit: '', of: 'walls' },
  shearStress: { label: 'Wall shear stress over √fck (MPa)', unit: '', of: 'walls' },
  rotation: { label: 'Beam chord rotation', unit: 'rad', of: 'doors' },
} as const;

export const demandKinds = Object.keys(DEMANDS) as (keyof typeof DEMANDS)[];

/** @param when Words that follow each label. */
export function memberOutputs(names: DemandNames, members: MemberNames, when = ''): Output[] {
  return demandKinds.flatMap((kind) => {
    const { label, unit, of } = DEMANDS[kind];
    return members[of].map((member) => ({
      name: `${names[kind][0]}.${member}`,
      label: `${label}${when}, ${member}`,
      unit,
    }));
  });
}

export function memberCurves(names: DemandNames, when = ''): CurveSpec[] {
  return demandKinds.map((kind) => {
    const { label, unit, of } = DEMANDS[kind];
    const [output, name] = names[kind];
    const by = of === 'walls' ? 'wall' : 'line of beams';
    return { name, label: `${label}${when}, by ${by}`, x: { label, unit }, y: HEIGHT, output };
  });
}
