import type { GaugeValues } from '@spandrel/mechanics';
import type { Channels } from './channels';

/** The peak of each demand at each storey, as magnitudes. */
export interface Envelopes {
  displacement: number[];
  drift: number[];
  wallTension: number[];
  wallCompression: number[];
  curvature: number[];
  coreShear: number[];
  pierShear: number[];
  overturningMoment: number[];
  wallMoment: number[];
  pierMoment: number[];
  /** Only where there are diagonals. */
  diagonalTension?: number[];
  /** Only where there are beams. */
  beamRotation?: number[];
}

export function channelPeak({ highest, lowest }: GaugeValues, channel: number): number {
  return Math.max(highest[channel], -lowest[channel]);
}

export function collectEnvelopes(storeys: Channels[], values: GaugeValues): Envelopes {
  const over = (name: keyof Channels, peak = (channel: number) => channelPeak(values, channel)): number[] =>
    storeys.map((storey) => Math.max(0, ...[storey[name]].flat().map(peak)));
  const tension = (channel: number): number => values.highest[channel];
  return {
    displacement: over('sway'),
    drift: over('drift'),
    wallTension: over('edgeStrains', tension),
    wallCompression: over('edgeStrains', (channel) => -values.lowest[channel]),
    curvature: over('curvatures'),
    coreShear: over('coreShear'),
    pierShear: over('pierShears'),
    overturningMoment: over('overturningMoment'),
    wallMoment: over('wallMoment'),
    pierMoment: over('pierMoments'),
    ...(storeys.some(({ diagonalStrains }) => diagonalStrains.length > 0) && {
      diagonalTension: over('diagonalStrains', tension),
    }),
    ...(storeys[0].beamRotations.length > 0 && { beamRotation: over('beamRotations') }),
  };
}
