import { SpandrelError } from '@spandrel/base';
import type { Duration } from '../nrha/Duration';
import { Histories } from '../nrha/Histories';
import type { StoreyChannels } from './PlanGauges';

/** A range that some channels must stay in, and what it is to leave it. */
export interface Bound {
  channels: number[];
  low: number;
  high: number;
  cause: string;
}

function historyChannels(storeys: StoreyChannels[]): number[] {
  const [{ moments, coreShears }] = storeys;
  const beams = storeys.flatMap(({ rotations, beamShears }) => [
    ...rotations,
    ...beamShears.flatMap((shear) => shear ?? []),
  ]);
  return [...moments, ...coreShears, ...storeys[storeys.length - 1].sway, ...beams];
}

/** What is kept of each step, besides the extremes that the stepper keeps. */
export class PlanRecorder {
  readonly histories: Histories;
  /** Each corner's mean drift in each storey over the last steps. */
  readonly residualDrifts: Float64Array;
  private readonly drifts: Int32Array;

  /** @param now The live values of all channels. */
  constructor(
    storeys: StoreyChannels[],
    private readonly now: Float64Array,
    private readonly duration: Duration,
    private readonly bounds: Bound[],
  ) {
    this.histories = new Histories(historyChannels(storeys), duration);
    this.drifts = Int32Array.from(storeys.flatMap(({ drifts }) => drifts.flat()));
    this.residualDrifts = new Float64Array(this.drifts.length);
  }

  /** Takes a state in equilibrium. Throws `collapsed` if it is beyond a bound. */
  observe(step: number, time: number): void {
    const { now, drifts, duration } = this;
    for (const { channels, low, high, cause } of this.bounds)
      for (let i = 0; i < channels.length; i++)
        if (now[channels[i]] < low || now[channels[i]] > high)
          throw new SpandrelError('collapsed', `${cause} at ${time.toFixed(2)} s`);
    this.histories.observe(step, time, now);
    if (!duration.isResidual(step)) return;
    for (let i = 0; i < drifts.length; i++) this.residualDrifts[i] += now[drifts[i]] / duration.residualSteps;
  }
}
