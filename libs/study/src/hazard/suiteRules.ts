// What each code asks of a suite of records. docs/hazard.md lists the rules.
import { badInput } from '@spandrel/base';
import type { Combination, SuiteRule } from '@spandrel/motions';
import type { Hazard, Scaling } from '../schema/hazard';
import type { Periods } from './cachedPeriods';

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
  /** The range reaches down to the mode that brings this share of the mass. */
  massShare?: number;
}

const ASCE: CodeRule = {
  label: 'ASCE 7-16',
  combine: 'rotd100',
  pairShare: 0.9,
  from: 0.2,
  to: 2,
  share: 0.9,
  coversPga: false,
  leastRecords: 11,
  mostOfOneEarthquake: Infinity,
};

const RULES = {
  asce7: ASCE,
  'asce7-22': { ...ASCE, label: 'ASCE 7-22', massShare: 0.9 },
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
    throw badInput("with a site's own spectrum, say whose rule applies: asce7, asce7-22, ec8 or tbdy2018", [
      'hazard',
      'scaling',
      'rule',
    ]);
  const rule: CodeRule = RULES[code];
  return {
    ...rule,
    from: scaling.from ?? rule.from,
    massShare: scaling.from === undefined ? rule.massShare : undefined,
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

/** The rule with its range in seconds: from a multiple of the shorter first period to one of the longer. */
export function ruleInSeconds(rule: CodeRule, { shorter, longer, ofMass = Infinity }: Periods): CodeRule {
  return { ...rule, from: Math.min(rule.from * shorter, ofMass), to: rule.to * longer };
}

/** Where a suite that bears ASCE 7's name is not what its chapter 16 asks for. */
export function asceWarning(
  { spectrum, factor }: Hazard & { factor?: number },
  scaling: SuiteScaling,
): string | undefined {
  const code = scaling.rule ?? spectrum?.code;
  const gaps = [
    code?.startsWith('asce7') &&
      spectrum?.code === 'asce7' &&
      factor === 1 &&
      'it takes the given spectrum as its target, where the code takes 1.5 times the design one (a level with factor: 1.5)',
    code === 'asce7' &&
      scaling.from === undefined &&
      'its range need not reach the mode that brings 90 % of the mass (rule: asce7-22 does)',
  ].filter(Boolean);
  return gaps.length ? `the suite differs from ASCE 7, chapter 16: ${gaps.join(', and ')}` : undefined;
}
