import type { CurveSpec } from '../Analysis';
import { HEIGHT, INTERACTION, MOMENT, SHEAR, TIME } from '../axes';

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
  { name: 'wallMomentEnvelope', label: "Peak sum of the piers' moments", x: MOMENT, y: HEIGHT },
  { name: 'pierMomentEnvelope', label: 'Peak pier moment', x: MOMENT, y: HEIGHT },
  {
    name: 'curvatureEnvelope',
    label: 'Peak pier curvature',
    x: { label: 'Curvature', unit: '1/m' },
    y: HEIGHT,
  },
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
