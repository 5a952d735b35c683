import type { Findings, Output } from '../Analysis';
import type { Beam } from './beams';
import type { Response, SectionedWalls } from './respond';
import { continuumParameters } from './solveWalls';
import { meanWalls } from './Storeys';

export const outputSpecs: Output[] = [
  { name: 'k', label: "k, the piers' axial flexibility", unit: '' },
  { name: 'alpha', label: "α, the beams' stiffness against the piers'", unit: '1/m' },
  { name: 'kAlphaH', label: 'kαH', unit: '', headline: true },
  {
    name: 'elasticCoupling',
    label: 'Elastic degree of coupling',
    unit: '',
    estimates: 'couplingAtPeakMoment',
    headline: true,
  },
  { name: 'elasticRoofDisplacement', label: 'Elastic roof displacement', unit: 'm' },
  { name: 'elasticDrift', label: 'Elastic storey drift', unit: '' },
  { name: 'baseShear', label: 'Base shear of the static load', unit: 'kN' },
  { name: 'peakBeamShear', label: 'Shear of the critical beam', unit: 'kN', headline: true },
  {
    name: 'peakBeamLevel',
    label: 'Depth of the peak shear flow below the roof, over the height',
    unit: '',
  },
  { name: 'peakShearDemand', label: 'Critical over average beam shear', unit: '' },
  { name: 'peakBeamShearStress', label: 'Peak beam shear stress over √fck (MPa)', unit: '' },
  {
    name: 'chordRotation',
    label: 'Beam chord rotation, from the elastic one',
    unit: 'rad',
    estimates: 'beamRotation',
  },
  { name: 'beamDuctility', label: 'Beam ductility demand, from the elastic rotation', unit: '' },
  { name: 'shearLimitRatio', label: "Beam shear over its kind's limit", unit: '' },
  {
    name: 'buildableLimitRatio',
    label: 'Beam shear over the most for which diagonals can be placed',
    unit: '',
  },
  { name: 'ductilityLimitRatio', label: "Beam ductility demand over its kind's limit", unit: '' },
];

export function collectOutputs(building: SectionedWalls, response: Response): Findings['outputs'] {
  const { bents } = building;
  const walls = meanWalls(building);
  const { k, alpha } = continuumParameters(walls);
  const { beams, displacements } = response;
  const [{ couples, bendings }] = response.bents;

  const peaks = beams.map(({ shears }) => Math.max(...shears));
  const critical = peaks.indexOf(Math.max(...peaks));
  // The worst of a demand over a capacity, among the beams that have that capacity.
  const worst = (
    name: string,
    demand: 'shears' | 'rotations',
    capacity: (beam: Beam) => number | undefined,
  ): Record<string, number> => {
    const ratios = bents.flatMap((bent, j) =>
      bent.beams
        .map(capacity)
        .flatMap((value, floor) => (value ? Math.abs(beams[j][demand][floor]) / value : [])),
    );
    return ratios.length ? { [name]: Math.max(...ratios) } : {};
  };
  return {
    k,
    alpha,
    kAlphaH: k * alpha * walls.height,
    elasticCoupling: couples[0] / (couples[0] + bendings[0]),
    elasticRoofDisplacement: displacements[displacements.length - 1],
    elasticDrift: Math.max(...response.drifts),
    baseShear: response.baseShear,
    peakBeamShear: peaks[critical],
    peakBeamLevel: response.bents[critical].peakLevel(),
    peakShearDemand: peaks[critical] / beams[critical].meanShear,
    ...worst('peakBeamShearStress', 'shears', (beam) => beam.unitShear),
    ...worst('chordRotation', 'rotations', () => 1),
    ...worst('beamDuctility', 'rotations', (beam) => beam.yieldRotation),
    ...worst('shearLimitRatio', 'shears', (beam) => beam.shearLimit),
    ...worst('buildableLimitRatio', 'shears', (beam) => beam.buildableShear),
    ...worst('ductilityLimitRatio', 'rotations', (beam) => beam.yieldRotation * beam.ductilityLimit),
  };
}
