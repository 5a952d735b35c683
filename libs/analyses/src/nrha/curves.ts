import type { Curves, CurveSpec, Series } from '../Analysis';
import { HEIGHT, INTERACTION, MOMENT, SHEAR, TIME } from '../axes';
import type { Response } from './shake';

const DISPLACEMENT = { label: 'Displacement', unit: 'm' };
const STRAIN = { label: 'Strain', unit: '' };
const ROTATION = { label: 'Chord rotation', unit: 'rad' };

export const curveSpecs: CurveSpec[] = [
  {
    name: 'displacementEnvelope',
    label: 'Peak displacement',
    x: DISPLACEMENT,
    y: HEIGHT,
    output: 'roofDisplacement',
  },
  {
    name: 'driftEnvelope',
    label: 'Peak storey drift',
    x: { label: 'Drift', unit: '' },
    y: HEIGHT,
    output: 'storeyDrift',
  },
  { name: 'shearEnvelope', label: 'Peak core shear', x: SHEAR, y: HEIGHT, output: 'coreShear' },
  { name: 'pierShearEnvelope', label: 'Peak pier shear', x: SHEAR, y: HEIGHT, output: 'pierShear' },
  {
    name: 'momentEnvelope',
    label: 'Peak overturning moment',
    x: MOMENT,
    y: HEIGHT,
    output: 'overturningMoment',
  },
  { name: 'pierMomentEnvelope', label: 'Peak pier moment', x: MOMENT, y: HEIGHT },
  {
    name: 'wallTensionEnvelope',
    label: 'Peak wall tension strain',
    x: STRAIN,
    y: HEIGHT,
    output: 'wallTensionStrain',
  },
  {
    name: 'wallCompressionEnvelope',
    label: 'Peak wall compression strain',
    x: STRAIN,
    y: HEIGHT,
    output: 'wallCompressionStrain',
  },
  {
    name: 'diagonalTensionEnvelope',
    label: 'Peak diagonal tension strain',
    x: STRAIN,
    y: HEIGHT,
    output: 'diagonalTensionStrain',
  },
  {
    name: 'beamRotationEnvelope',
    label: 'Peak beam rotation',
    x: ROTATION,
    y: HEIGHT,
    output: 'beamRotation',
  },
  { name: 'momentsAtPeakMoment', label: 'Pier moments at the peak moment', x: MOMENT, y: HEIGHT },
  { name: 'shearsAtPeakMoment', label: 'Pier shears at the peak moment', x: SHEAR, y: HEIGHT },
  { name: 'momentsAtPeakCoreShear', label: 'Pier moments at the peak core shear', x: MOMENT, y: HEIGHT },
  { name: 'shearsAtPeakCoreShear', label: 'Pier shears at the peak core shear', x: SHEAR, y: HEIGHT },
  { name: 'momentsAtPeakPierShear', label: 'Pier moments at the peak pier shear', x: MOMENT, y: HEIGHT },
  { name: 'shearsAtPeakPierShear', label: 'Pier shears at the peak pier shear', x: SHEAR, y: HEIGHT },
  { name: 'roofHistory', label: 'Roof displacement', x: TIME, y: DISPLACEMENT },
  { name: 'momentHistory', label: 'Base overturning moment', x: TIME, y: MOMENT },
  { name: 'shearHistory', label: 'Base core shear', x: TIME, y: SHEAR },
  { name: 'beamHysteresis', label: 'Hysteresis of the most rotated beams', x: ROTATION, y: SHEAR },
  { name: 'deformedShape', label: 'Deformed shape', x: DISPLACEMENT, y: HEIGHT, kind: 'frames' },
  INTERACTION,
];

function line(name: string, x: ArrayLike<number>, y: ArrayLike<number>): Series {
  return { name, x: Array.from(x), y: Array.from(y) };
}

/** @param levels The elevations of the base and the floors (m). */
export function curvesOf(response: Response, levels: number[]): Curves {
  const { envelopes, histories, atPeakMoment, atPeakCoreShear, atPeakPierShear } = response;
  const feet = levels.slice(0, -1);
  const floors = levels.slice(1);
  const middles = feet.map((foot, storey) => (foot + floors[storey]) / 2);
  const peak = (values: Float64Array, heights: number[]): Series[] => [line('Peak', values, heights)];
  const byPier = (values: Float64Array[], heights: number[], time: number): Series[] =>
    values.map((pier, i) => line(`Pier ${i + 1} at ${time.toFixed(2)} s`, pier, heights));
  const worstBeam = envelopes.beamRotation.indexOf(Math.max(...envelopes.beamRotation));
  return {
    displacementEnvelope: peak(envelopes.displacement, floors),
    driftEnvelope: peak(envelopes.drift, middles),
    shearEnvelope: peak(envelopes.coreShear, middles),
    pierShearEnvelope: peak(envelopes.pierShear, middles),
    momentEnvelope: peak(envelopes.overturningMoment, feet),
    pierMomentEnvelope: peak(envelopes.pierMoment, feet),
    wallTensionEnvelope: peak(envelopes.wallTension, middles),
    wallCompressionEnvelope: peak(envelopes.wallCompression, middles),
    diagonalTensionEnvelope: peak(envelopes.diagonalTension, floors),
    beamRotationEnvelope: peak(envelopes.beamRotation, floors),
    momentsAtPeakMoment: byPier(atPeakMoment.moments, feet, atPeakMoment.time),
    shearsAtPeakMoment: byPier(atPeakMoment.shears, middles, atPeakMoment.time),
    momentsAtPeakCoreShear: byPier(atPeakCoreShear.moments, feet, atPeakCoreShear.time),
    shearsAtPeakCoreShear: byPier(atPeakCoreShear.shears, middles, atPeakCoreShear.time),
    momentsAtPeakPierShear: byPier(atPeakPierShear.moments, feet, atPeakPierShear.time),
    shearsAtPeakPierShear: byPier(atPeakPierShear.shears, middles, atPeakPierShear.time),
    roofHistory: [line('Roof', histories.time, histories.roofDisplacement)],
    momentHistory: [line('Base', histories.time, histories.overturningMoment)],
    shearHistory: [line('Base', histories.time, histories.coreShear)],
    beamHysteresis: [
      line(`Floor ${worstBeam + 1}`, histories.beamRotations[worstBeam], histories.beamShears[worstBeam]),
    ],
    deformedShape: histories.frames.map((frame, i) =>
      line(`${histories.time[i * histories.frameStride].toFixed(2)} s`, frame, levels),
    ),
    // The right pier is the left one's mirror image, so its moments change sign on their common surface.
    interaction: histories.pierMoments.map((moments, pier) =>
      line(
        `Pier ${pier + 1}`,
        moments.map((moment) => (pier === 0 ? moment : -moment)),
        histories.pierCompressions[pier],
      ),
    ),
  };
}
