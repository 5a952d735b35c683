// The elastic peaks of a core under a spectrum along one axis.
import { naturalModes, Structure } from '@spandrel/mechanics';
import type { Spectrum } from '@spandrel/motions';
import { exciteModes } from './combineModes';
import { movedMass, type ElasticCore, type Measure } from './ElasticCore';

export const MEASURES = [
  'displacements',
  'drifts',
  'shears',
  'moments',
  'wallStresses',
  'beamShears',
] as const;

/** By storey, then by axis, edge or member. Shears and moments are at the storey's foot. */
export type Peaks = Record<(typeof MEASURES)[number], number[][]>;

export function respond(
  core: ElasticCore,
  axis: number,
  { spectrum, modes }: { spectrum: Spectrum; modes: number },
): { peaks: Peaks; massShare: number } {
  const { frame, levels, storeys } = core;
  const { mass } = frame;
  const moved = movedMass(core, axis);
  const { peak, massShare } = exciteModes(naturalModes(new Structure(frame), modes), moved, spectrum);

  /** The floors' inertia forces above a storey's foot, each times its arm. */
  const resultant =
    (storey: number, along: number, arm: (height: number) => number): Measure =>
    ({ shape, frequency }) => {
      let sum = 0;
      for (let above = storey; above < storeys.length; above++)
        for (const freedom of storeys[above].sways[along])
          sum += mass[freedom] * shape[freedom] * arm(levels[above + 1] - levels[storey]);
      return frequency ** 2 * sum;
    };
  const meanSway =
    (freedoms: number[]): Measure =>
    ({ shape }) =>
      freedoms.reduce((sum, freedom) => sum + shape[freedom], 0) / freedoms.length;
  const resultants = (arm: (height: number) => number): number[][] =>
    storeys.map(({ sways }, storey) => sways.map((_, along) => peak(resultant(storey, along, arm))));
  const ofMembers = (name: 'drifts' | 'wallStresses' | 'beamShears'): number[][] =>
    storeys.map((storey) => storey[name].map(peak));
  return {
    massShare,
    peaks: {
      displacements: storeys.map(({ sways }) => sways.map(meanSway).map(peak)),
      drifts: ofMembers('drifts'),
      shears: resultants(() => 1),
      moments: resultants((height) => height),
      wallStresses: ofMembers('wallStresses'),
      beamShears: ofMembers('beamShears'),
    },
  };
}

/** Joins two sets of peaks of one core, entry by entry. */
export function joinPeaks(
  first: Peaks,
  second: Peaks,
  join: (first: number, second: number) => number,
): Peaks {
  const entries = MEASURES.map((name) => [
    name,
    first[name].map((row, storey) => row.map((value, i) => join(value, second[name][storey][i]))),
  ]);
  return Object.fromEntries(entries);
}
