// What the network of plans is told. It corrects what the network of rows says of each of a plan's two elevations.
import type { PlanElevations } from './planElevations';
import { PROPORTIONS, type Proportions } from './Proportions';
import { ROW_OUTPUTS } from './rowOutputs';
import { SHAKING } from './ShakenRow';
import { DUCTILITY } from './Tuner';

/** Of one axis. They are the first of the network of rows too. */
export const AXIS_OUTPUTS = ['overturningMoment', 'coreShear', 'roofDisplacement', 'storeyDrift'] as const;

/** Of the whole plan. Each axis gives an answer, and their logarithms are averaged. */
export const WHOLE_OUTPUTS = [
  'residualDrift',
  'wallTensionStrain',
  'wallCompressionStrain',
  'beamRotation',
  'wallShearStress',
  'roofTwist',
] as const;

export const PLAN_OUTPUTS = [...AXIS_OUTPUTS, ...WHOLE_OUTPUTS];

/** What the network of rows made of one elevation under one component. */
export interface AxisRun {
  building: Proportions;
  inputs: Float32Array;
  /** Logarithms, in the order of its outputs: its forecasts, and the simple estimates that they correct. */
  forecasts: Float32Array;
  estimates: Float32Array;
}

/** What the first of the inputs are, as a note on a forecast names them. */
export const PLAN_INPUTS = [
  ...PROPORTIONS,
  ...SHAKING,
  ...[
    'period in twist',
    'period in twist',
    'eccentricity',
    'eccentricity',
    'floor shape',
    'periods in x and y',
  ],
];

const [SHEAR, ROOF, RESIDUAL, TENSION, COMPRESSION, ROTATION] = (
  [
    'coreShear',
    'roofDisplacement',
    'residualDrift',
    'wallTensionStrain',
    'wallCompressionStrain',
    'beamRotation',
  ] as const
).map((name) => ROW_OUTPUTS.indexOf(name));

/** The logarithm of the root of the sum of two squares, from their logarithms. */
const combined = (a: number, b: number): number =>
  Math.max(a, b) + Math.log1p(Math.exp(-2 * Math.abs(a - b))) / 2;

/** The inputs for one axis, and the logarithms of the estimates of `PLAN_OUTPUTS`. @param fck MPa */
export function planInputs(
  { twistPeriod, gyration, eccentricities, reaches }: PlanElevations,
  fck: number,
  runs: AxisRun[],
  axis: number,
): { inputs: number[]; estimates: number[] } {
  const { log } = Math;
  const [own, other] = [runs[axis], runs[1 - axis]];
  const demands = ({ building, forecasts }: AxisRun): number[] => [
    forecasts[RESIDUAL],
    forecasts[TENSION],
    forecasts[COMPRESSION],
    // Beams across the shaking still turn as the core twists.
    forecasts[ROTATION] - (building.elevation.beams.length ? 0 : 2),
    forecasts[SHEAR] - log(1000 * building.shearArea * Math.sqrt(fck)),
    forecasts[ROOF] - log(10 * gyration),
  ];
  const [near, far] = [own, other].map(demands);
  const whole = near.map((value, i) => combined(value, far[i]));
  const [period, otherPeriod] = [own, other].map(({ building }) => building.elevation.modes.period);
  const corrections = ({ forecasts, estimates }: AxisRun): number[] =>
    Array.from({ length: ROTATION + 1 }, (_, i) => forecasts[i] - estimates[i]);
  return {
    inputs: [
      ...own.inputs.subarray(0, PROPORTIONS.length + SHAKING.length),
      log(twistPeriod / period),
      log(twistPeriod / otherPeriod),
      eccentricities[axis] / gyration,
      eccentricities[1 - axis] / gyration,
      reaches[axis] / gyration,
      log(otherPeriod / period),
      Math.sqrt(eccentricities[axis] / gyration + 0.002),
      Math.sqrt(eccentricities[1 - axis] / gyration + 0.002),
      log(gyration / own.building.height),
      log(other.building.strength / own.building.strength),
      Number(other.building.elevation.beams.length > 0),
      other.building.coupling,
      other.building.elevation.modes.massShare,
      Math.max(-3, own.inputs[DUCTILITY]),
      Math.max(-3, other.inputs[DUCTILITY]),
      ...near.map((value, i) => Math.tanh(value - far[i])),
      ...whole.slice(1, 4),
      ...corrections(own),
      ...corrections(other),
    ],
    estimates: [...own.forecasts.subarray(0, AXIS_OUTPUTS.length), ...whole],
  };
}
