// The envelopes and histories of a plan's response.
import type { Plan } from '@spandrel/walls';
import type { Curves, CurveSpec, Series } from '../Analysis';
import { TIME } from '../axes';
import { AXES } from './declarations';
import { largestPeak, storeyElevations } from './memberDemands';
import { massShareSeries, massShareSpec } from './modes';
import type { StoreyChannels } from './PlanGauges';
import type { PlanResponse } from './shakePlan';

/** Those that a row of piers has too. Here most have one series for each axis. */
export const SHARED_CURVES = [
  'displacementEnvelope',
  'driftEnvelope',
  'shearEnvelope',
  'momentEnvelope',
  'wallTensionEnvelope',
  'wallCompressionEnvelope',
  'beamRotationEnvelope',
  'roofHistory',
  'momentHistory',
  'shearHistory',
  'beamHysteresis',
];

export const responseCurveSpecs: CurveSpec[] = [
  { name: 'twistHistory', label: 'Roof twist', x: TIME, y: { label: 'Twist', unit: 'rad' } },
  {
    name: 'roofPath',
    label: "Path of the roof's mass centre",
    x: { label: 'Displacement along x', unit: 'm' },
    y: { label: 'Displacement along y', unit: 'm' },
  },
  massShareSpec('unloadedModes', 'Modes of the unloaded model'),
];

function beamHysteresis(plan: Plan, { storeys, values, recorded: { histories } }: PlanResponse): Series[] {
  return storeys
    .flatMap(({ rotations, beamShears }, storey) =>
      beamShears.flatMap((shear, door) =>
        shear === undefined
          ? []
          : { name: `${plan.doors[door].name}, floor ${storey + 1}`, rotation: rotations[door], shear },
      ),
    )
    .sort((a, b) => largestPeak(values, [b.rotation]) - largestPeak(values, [a.rotation]))
    .slice(0, 1)
    .map(({ name, rotation, shear }) => ({ name, x: histories.of(rotation), y: histories.of(shear) }));
}

/** The worst of some members in each storey. */
function worstOf(members: Series[]): Series[] {
  const [{ x, y }] = members;
  return [
    { name: 'Peak', x: x.map((_, storey) => Math.max(...members.map((each) => Number(each.x[storey])))), y },
  ];
}

/** @param byMember The curves of each wall and each line of beams. */
export function responseCurves(plan: Plan, response: PlanResponse, byMember: Curves): Curves {
  const { storeys, values, modes } = response;
  const { histories } = response.recorded;
  const { feet, middles, floors } = storeyElevations(plan);
  const envelope = (watched: (storey: StoreyChannels) => (number | number[])[], y: number[]): Series[] =>
    AXES.map((name, axis) => ({
      name,
      x: storeys.map((storey) => largestPeak(values, [watched(storey)[axis]].flat())),
      y,
    }));
  const history = (channels: number[]): Series[] =>
    AXES.map((name, axis) => ({ name, x: histories.time, y: histories.of(channels[axis]) }));
  const roof = storeys[storeys.length - 1].sway;
  return {
    displacementEnvelope: envelope(({ sway }) => sway, floors),
    driftEnvelope: envelope(({ drifts }) => drifts, middles),
    shearEnvelope: envelope(({ coreShears }) => coreShears, middles),
    momentEnvelope: envelope(({ moments }) => moments, feet),
    wallTensionEnvelope: worstOf(byMember.wallTensionByWall),
    wallCompressionEnvelope: worstOf(byMember.wallCompressionByWall),
    ...(plan.doors.length > 0 && {
      beamRotationEnvelope: worstOf(byMember.beamRotationByLine),
      beamHysteresis: beamHysteresis(plan, response),
    }),
    ...byMember,
    roofHistory: history(roof),
    momentHistory: history(storeys[0].moments),
    shearHistory: history(storeys[0].coreShears),
    twistHistory: [{ name: 'Roof', x: histories.time, y: histories.of(roof[2]) }],
    roofPath: [{ name: 'Roof', x: histories.of(roof[0]), y: histories.of(roof[1]) }],
    unloadedModes: massShareSeries(modes),
  };
}
