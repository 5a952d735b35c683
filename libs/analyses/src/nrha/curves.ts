import type { Curves, Series } from '../Analysis';
import type { PeakInstant } from './PeakInstant';
import type { Response } from './shake';

const MOST_FRAMES = 150;

function line(name: string, x: number[], y: number[]): Series {
  return { name, x, y };
}

function deformedShape({ storeys, recorded: { histories } }: Response, levels: number[]): Series[] {
  const stride = Math.ceil(histories.time.length / MOST_FRAMES);
  const sways = storeys.map(({ sway }) => histories.of(sway, stride));
  return sways[0].map((_, i) =>
    line(`${histories.time[i * stride].toFixed(2)} s`, [0, ...sways.map((sway) => sway[i])], levels),
  );
}

function beamHysteresis(
  { storeys, recorded: { histories } }: Response,
  { storey, bay }: { storey: number; bay: number },
): Series {
  const { beamRotations, beamShears } = storeys[storey];
  const name = `Floor ${storey + 1}${beamShears.length > 1 ? `, bay ${bay + 1}` : ''}`;
  return line(name, histories.of(beamRotations[bay]), histories.of(beamShears[bay]));
}

/** @param levels The elevations of the base and the floors (m). */
export function buildCurves(response: Response, levels: number[]): Curves {
  const { storeys, envelopes, worstBeam } = response;
  const { histories, atPeakMoment, atPeakCoreShear, atPeakPierShear } = response.recorded;
  const [base] = storeys;
  const feet = levels.slice(0, -1);
  const floors = levels.slice(1);
  const middles = feet.map((foot, storey) => (foot + floors[storey]) / 2);
  const peak = (values: number[], heights: number[]): Series[] => [line('Peak', values, heights)];
  const byPier = ({ time, values }: PeakInstant, kind: 'pierMoments' | 'pierShears'): Series[] =>
    base[kind].map((_, pier) =>
      line(
        `Pier ${pier + 1} at ${time.toFixed(2)} s`,
        storeys.map((storey) => values[storey[kind][pier]]),
        kind === 'pierMoments' ? feet : middles,
      ),
    );
  return {
    displacementEnvelope: peak(envelopes.displacement, floors),
    driftEnvelope: peak(envelopes.drift, middles),
    shearEnvelope: peak(envelopes.coreShear, middles),
    pierShearEnvelope: peak(envelopes.pierShear, middles),
    momentEnvelope: peak(envelopes.overturningMoment, feet),
    wallMomentEnvelope: peak(envelopes.wallMoment, feet),
    pierMomentEnvelope: peak(envelopes.pierMoment, feet),
    curvatureEnvelope: peak(envelopes.curvature, middles),
    wallTensionEnvelope: peak(envelopes.wallTension, middles),
    wallCompressionEnvelope: peak(envelopes.wallCompression, middles),
    ...(envelopes.diagonalTension && { diagonalTensionEnvelope: peak(envelopes.diagonalTension, floors) }),
    ...(envelopes.beamRotation && { beamRotationEnvelope: peak(envelopes.beamRotation, floors) }),
    momentsAtPeakMoment: byPier(atPeakMoment, 'pierMoments'),
    shearsAtPeakMoment: byPier(atPeakMoment, 'pierShears'),
    momentsAtPeakCoreShear: byPier(atPeakCoreShear, 'pierMoments'),
    shearsAtPeakCoreShear: byPier(atPeakCoreShear, 'pierShears'),
    momentsAtPeakPierShear: byPier(atPeakPierShear, 'pierMoments'),
    shearsAtPeakPierShear: byPier(atPeakPierShear, 'pierShears'),
    roofHistory: [line('Roof', histories.time, histories.of(storeys[storeys.length - 1].sway))],
    momentHistory: [line('Base', histories.time, histories.of(base.overturningMoment))],
    shearHistory: [line('Base', histories.time, histories.of(base.coreShear))],
    ...(worstBeam && { beamHysteresis: [beamHysteresis(response, worstBeam)] }),
    deformedShape: deformedShape(response, levels),
    // The piers after the first face the other way, so their moments change sign on the N-M surface.
    interaction: base.pierMoments.map((channel, pier) =>
      line(
        `Pier ${pier + 1}`,
        histories.of(channel).map((moment) => (pier === 0 ? moment : -moment)),
        histories.of(base.pierCompressions[pier]),
      ),
    ),
  };
}
