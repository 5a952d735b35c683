// What each code asks of a suite of records. docs/hazard.md lists the rules.
import { badInput } from '@spandrel/base';
import type { Combination, SuiteRule } from '@spandrel/motions';
import type { Hazard, Scaling } from '../schema/hazard';

type SuiteScaling = Extract<Scaling, { method: 'suite' }>;

/** `from` and `to` are multiples of T1. */
export interface CodeRule extends SuiteRule {
  label: string;
  /** For design on the mean response. */
  leastRecords: number;
  mostOfOneEarthquake: number;
  /** How a pair's spectrum is made. */
  combine: Combination;
  /** In place of `share`, for pairs. */
  pairShare: number;
}

const RULES = {
  asce7: {
    label: 'ASCE 7-16',
    combine: 'rotd100',
    pairShare: 0.9,
    from: 0.2,
    to: 2,
    share: 0.9,
    coversPga: false,
    leastRecords: 11,
    mostOfOneEarthquake: Infinity,
  },
  ec8: {
    label: 'Eurocode 8',
    combine: 'mean',
    pairShare: 0.9,
    from: 0.2,
    to: 2,
    share: 0.9,
    coversPga: true,
    leastRecords: 7,
    mostOfOneEarthquake: Infinity,
  },
  tbdy2018: {
    label: 'TBDY 2018',
    combine: 'srss',
    pairShare: 1.3,
    from: 0.2,
    to: 1.5,
    share: 1,
    coversPga: false,
    leastRecords: 11,
    mostOfOneEarthquake: 3,
  },
} satisfies Record<string, CodeRule>;

/** The code's rule, under what the study sets of it. */
export function suiteRule({ spectrum }: Hazard, scaling: SuiteScaling, paired = false): CodeRule {
  const code = scaling.rule ?? spectrum?.code ?? 'site';
  if (code === 'site')
    throw badInput("with a site's own spectrum, say whose rule applies: asce7, ec8 or tbdy2018", [
      'hazard',
      'scaling',
      'rule',
    ]);
  const rule = RULES[code];
  return {
    ...rule,
    from: scaling.from ?? rule.from,
    to: scaling.to ?? rule.to,
    share: scaling.share ?? (paired ? rule.pairShare : rule.share),
    combine: scaling.combine ?? rule.combine,
  };
}

/** How a level's scaling makes one spectrum of a pair's two. */
export function pairCombination(hazard: Hazard): Combination {
  const { scaling } = hazard;
  return scaling?.method === 'suite' ? suiteRule(hazard, scaling).combine : (scaling?.combine ?? 'geomean');
}
