// The outputs and curves of a modal analysis.
import { KPA_PER_MPA } from '@spandrel/base';
import type { CurveSpec, Findings, Output } from '../Analysis';
import { HEIGHT, MOMENT, SHEAR } from '../axes';
import { alongAxes, AXES, valuesAlongAxes } from '../plan/declarations';
import type { Peaks } from './respond';

const BY_AXIS: Output[] = [
  { name: 'spectrumShear', label: 'Modal base shear', unit: 'kN', headline: true },
  { name: 'spectrumMoment', label: 'Modal overturning moment', unit: 'kN·m' },
  { name: 'spectrumDisplacement', label: 'Modal roof displacement', unit: 'm' },
];

const OUTPUTS: Output[] = [
  ...BY_AXIS,
  { name: 'spectrumDrift', label: 'Modal storey drift', unit: '', headline: true },
  { name: 'spectrumWallStress', label: 'Modal wall shear stress over √fck (MPa)', unit: '' },
  { name: 'spectrumBeamShear', label: 'Modal shear of one beam', unit: 'kN' },
  { name: 'spectrumMassShare', label: 'Share of the mass in the combined modes', unit: '' },
];

const underSpectrum = (output: Output): Output => ({ ...output, needsSpectrum: true });

export const rowOutputs = OUTPUTS.map(underSpectrum);
export const planOutputs = [
  ...OUTPUTS,
  ...BY_AXIS.flatMap(({ headline, ...output }) => alongAxes(output)),
].map(underSpectrum);

export const curves: CurveSpec[] = [
  { name: 'spectrumShears', label: 'Modal storey shear', x: SHEAR, y: HEIGHT },
  { name: 'spectrumMoments', label: 'Modal overturning moment', x: MOMENT, y: HEIGHT },
  {
    name: 'spectrumDrifts',
    label: 'Modal storey drift',
    x: { label: 'Storey drift', unit: '' },
    y: HEIGHT,
    output: 'spectrumDrift',
  },
  {
    name: 'spectrumBeamShears',
    label: 'Modal shear of the worst beam',
    x: SHEAR,
    y: HEIGHT,
    output: 'spectrumBeamShear',
  },
];

/** @param fck MPa */
export function report(
  peaks: Peaks,
  levels: number[],
  { reduction, fck }: { reduction: number; fck: number },
): Findings {
  const [feet, floors] = [levels.slice(0, -1), levels.slice(1)];
  const middles = feet.map((foot, storey) => (foot + floors[storey]) / 2);
  const reduced = (rows: number[][]): number[][] => rows.map((row) => row.map((value) => value / reduction));
  const worst = (rows: number[][]): number[] => rows.map((row) => Math.max(...row));
  const [shears, moments] = [reduced(peaks.shears), reduced(peaks.moments)];
  const inPlan = shears[0].length > 1;
  const byAxis = (name: string, values: number[]): Record<string, number> => ({
    [name]: Math.max(...values),
    ...(inPlan && valuesAlongAxes(name, values)),
  });
  const lines = (rows: number[][], y: number[]): Findings['curves'][string] =>
    rows[0].map((_, axis) => ({
      name: inPlan ? `Along ${AXES[axis].toLowerCase()}` : 'CQC',
      x: rows.map((row) => row[axis]),
      y,
    }));
  const drifts = worst(peaks.drifts);
  const beams = peaks.beamShears[0].length > 0 && worst(reduced(peaks.beamShears));
  return {
    outputs: {
      ...byAxis('spectrumShear', shears[0]),
      ...byAxis('spectrumMoment', moments[0]),
      ...byAxis('spectrumDisplacement', peaks.displacements[floors.length - 1]),
      spectrumDrift: Math.max(...drifts),
      spectrumWallStress: Math.max(...worst(reduced(peaks.wallStresses))) / (KPA_PER_MPA * Math.sqrt(fck)),
      ...(beams && { spectrumBeamShear: Math.max(...beams) }),
    },
    curves: {
      spectrumShears: lines(shears, middles),
      spectrumMoments: lines(moments, feet),
      spectrumDrifts: [{ name: 'CQC', x: drifts, y: middles }],
      ...(beams && { spectrumBeamShears: [{ name: 'CQC', x: beams, y: floors }] }),
    },
  };
}
