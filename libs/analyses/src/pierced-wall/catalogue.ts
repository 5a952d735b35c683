// The names and labels of what pierced-wall gives.
import type { Direction, Panels } from '@spandrel/walls';
import type { CurveSpec, Output } from '../Analysis';
import { HEIGHT, SHEAR } from '../axes';

/** A direction of one kind of structure. Its name begins those of its outputs and curves. */
export interface Way {
  name: string;
  label: string;
  kind: Panels['kind'];
  direction: Direction;
}

export const WAYS: Way[] = [
  { name: 'inPlane', label: 'In-plane', kind: 'wall', direction: 0 },
  { name: 'outOfPlane', label: 'Out-of-plane', kind: 'wall', direction: 1 },
  { name: 'longitudinal', label: 'Longitudinal', kind: 'box', direction: 0 },
  { name: 'transverse', label: 'Transverse', kind: 'box', direction: 1 },
];

function directionOutputs({ name, label, kind }: Way): Output[] {
  const ratios = [
    { name: `${name}PeriodRatio`, label: `${label} period over the solid wall's`, unit: '' },
    { name: `${name}ShearRatio`, label: `${label} base shear over the solid wall's`, unit: '' },
  ];
  return [
    { name: `${name}Period`, label: `${label} period`, unit: 's', headline: true },
    { name: `${name}Shear`, label: `${label} base shear at the drift`, unit: 'kN', headline: true },
    { name: `${name}ShearCoefficient`, label: `${label} base shear coefficient`, unit: '' },
    { name: `${name}PeakShear`, label: `${label} peak base shear`, unit: 'kN' },
    ...(kind === 'wall' ? ratios : []),
  ];
}

export const outputs: Output[] = [
  { name: 'openingRatio', label: 'Opening ratio', unit: '', headline: true },
  { name: 'seismicWeight', label: 'Seismic weight', unit: 'kN' },
  { name: 'codePeriod', label: "ASCE 7's approximate period", unit: 's' },
  ...WAYS.flatMap(directionOutputs),
];

const DRAWING = { kind: 'drawing', x: { label: 'Distance', unit: 'm' }, y: HEIGHT } as const;

export const curves: CurveSpec[] = [
  { name: 'shellMesh', label: 'Mesh', ...DRAWING },
  ...WAYS.flatMap(({ name, label }) => [
    { name: `${name}Mode`, label: `${label} mode shape`, ...DRAWING },
    { name: `${name}Pushover`, label: `${label} pushover`, x: { label: 'Drift', unit: '' }, y: SHEAR },
    { name: `${name}Cracks`, label: `${label} push: cracks at the end`, ...DRAWING },
  ]),
];
