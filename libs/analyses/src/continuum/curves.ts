import type { Curves, CurveSpec, Series } from '../Analysis';
import { HEIGHT, MOMENT, SHEAR } from '../axes';
import type { Response } from './respond';

export const curveSpecs: CurveSpec[] = [
  {
    name: 'elasticDisplacements',
    label: 'Elastic displacement',
    x: { label: 'Displacement', unit: 'm' },
    y: HEIGHT,
    output: 'elasticRoofDisplacement',
  },
  {
    name: 'elasticDrifts',
    label: 'Elastic storey drift',
    x: { label: 'Drift', unit: '' },
    y: HEIGHT,
    output: 'elasticDrift',
  },
  {
    name: 'elasticBeamShears',
    label: 'Elastic shear of one beam',
    x: SHEAR,
    y: HEIGHT,
    output: 'peakBeamShear',
  },
  {
    name: 'beamRotationEnvelope',
    label: 'Peak beam rotation',
    x: { label: 'Chord rotation', unit: 'rad' },
    y: HEIGHT,
    output: 'chordRotation',
  },
  { name: 'elasticMoments', label: 'Elastic moments of one coupled wall', x: MOMENT, y: HEIGHT },
];

/** @param levels The elevations of the base and the floors (m). */
export function buildCurves({ bents, displacements, drifts, beams }: Response, levels: number[]): Curves {
  const floors = levels.slice(1);
  const named = (name: string, bent: number): string => (bent ? `${name}, other bent ${bent}` : name);
  const byBent = (values: 'shears' | 'rotations'): Series[] =>
    beams.map((bent, j) => ({ name: named('Continuum', j), x: bent[values], y: floors }));
  return {
    elasticDisplacements: [{ name: 'Continuum', x: displacements, y: levels }],
    elasticDrifts: [{ name: 'Continuum', x: drifts, y: floors.map((floor, i) => (floor + levels[i]) / 2) }],
    elasticBeamShears: byBent('shears'),
    beamRotationEnvelope: byBent('rotations'),
    elasticMoments: bents.flatMap(({ couples, bendings }, j) => [
      { name: named('Couple of the axial forces', j), x: couples, y: levels },
      { name: named("Sum of the piers' moments", j), x: bendings, y: levels },
    ]),
  };
}
