import type { z } from 'zod';
import type { Channels } from './channels';
import { collapse, type collapseOptions } from './collapse';
import type { Duration } from './Duration';
import { Histories } from './Histories';
import { PeakInstant } from './PeakInstant';

function historyChannels(storeys: Channels[]): number[] {
  const [{ overturningMoment, coreShear, pierMoments, pierCompressions }] = storeys;
  const floors = storeys.flatMap(({ sway, beamRotations, beamShears }) => [
    sway,
    ...beamRotations,
    ...beamShears,
  ]);
  return [overturningMoment, coreShear, ...pierMoments, ...pierCompressions, ...floors];
}

/**
 * What is kept of each step, besides the extremes that the stepper keeps.
 * It holds only numbers, arrays and instances of classes, so the time loop is compiled once for all runs.
 */
export class Recorder {
  readonly histories: Histories;
  readonly atPeakMoment: PeakInstant;
  readonly atPeakCoreShear: PeakInstant;
  readonly atPeakPierShear: PeakInstant;
  /** Each storey's mean drift over the last steps. */
  readonly residualDrifts: Float64Array;
  private readonly drifts: Int32Array;
  private readonly shortenings: Int32Array;
  private readonly mostDrift: number;
  private readonly mostShortening: number;

  /** @param now The live values of all channels. */
  constructor(
    storeys: Channels[],
    private readonly now: Float64Array,
    private readonly duration: Duration,
    limits: z.output<typeof collapseOptions>,
  ) {
    const [base] = storeys;
    this.histories = new Histories(historyChannels(storeys), duration);
    this.atPeakMoment = new PeakInstant([base.overturningMoment], now.length);
    this.atPeakCoreShear = new PeakInstant([base.coreShear], now.length);
    this.atPeakPierShear = new PeakInstant(base.pierShears, now.length);
    this.residualDrifts = new Float64Array(storeys.length);
    this.drifts = Int32Array.from(storeys, ({ drift }) => drift);
    this.shortenings = Int32Array.from(storeys, ({ shortening }) => shortening);
    this.mostDrift = limits.collapseDrift;
    this.mostShortening = limits.collapseShortening;
  }

  /** Takes a state in equilibrium. Throws if a storey has swayed over or been crushed. */
  observe(step: number, time: number): void {
    const { now, drifts, shortenings, mostDrift, mostShortening, duration } = this;
    for (let i = 0; i < drifts.length; i++) {
      if (Math.abs(now[drifts[i]]) > mostDrift) throw collapse('drift', i, mostDrift, time);
      if (now[shortenings[i]] > mostShortening) throw collapse('shortening', i, mostShortening, time);
    }
    this.histories.observe(step, time, now);
    this.atPeakMoment.observe(time, now);
    this.atPeakCoreShear.observe(time, now);
    this.atPeakPierShear.observe(time, now);
    if (!duration.isResidual(step)) return;
    for (let i = 0; i < drifts.length; i++) this.residualDrifts[i] += now[drifts[i]] / duration.residualSteps;
  }
}
