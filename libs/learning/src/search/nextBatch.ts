import { designKey, squaredDistance } from '../Space';
import { closeIn } from './closeIn';
import { Forecaster } from './Forecaster';
import { nearnessGain, objectiveGain, type Gain } from './gains';
import { isComplete, passes, type Candidate } from './Goal';
import type { Pool, Problem } from './Pool';
import { mostTelling, ranked, verified } from './ranking';

const SHORTLIST = 200;
const GENERATIONS = 2;
/** In the unit cube, a design this close to a trial mostly repeats it. */
const CLOSE = 0.004;

interface Tactic {
  aim: 'objective' | 'nearness';
  /** The factor on the surrogates' standard deviations. */
  doubt: number;
  /** The least gain that is worth a run: a share of the objectives' span, or of the least shortfall. */
  least: number;
}

// The first tactic that finds a design worth a run is used. Surrogates can be sure and wrong,
// so a search doubts them more and more before it polishes its best design, or gives up.
const TO_IMPROVE: Tactic[] = [
  { aim: 'objective', doubt: 1, least: 1e-3 },
  { aim: 'objective', doubt: 3, least: 1e-3 },
  { aim: 'objective', doubt: 10, least: 1e-3 },
  { aim: 'objective', doubt: 1, least: 5e-5 },
];
const TO_MEET_LIMITS: Tactic[] = [
  { aim: 'objective', doubt: 1, least: 5e-3 },
  { aim: 'objective', doubt: 3, least: 5e-3 },
  { aim: 'nearness', doubt: 1, least: 2e-3 },
  { aim: 'objective', doubt: 10, least: 1e-3 },
];

export interface Request {
  /** Designs in the batch, at most. */
  count: number;
  /** How many trials are spread out before surrogates are trusted. */
  opening: number;
}

function gapTo(trials: Candidate[], { point }: Candidate): number {
  return trials.reduce((least, trial) => Math.min(least, squaredDistance(point, trial.point)), Infinity);
}

/** Each is the farthest from all before it. With no trials, the first of the candidates leads. */
function spreadOut(candidates: Candidate[], trials: Candidate[], count: number): Candidate[] {
  const gaps = candidates.map((candidate) => gapTo(trials, candidate));
  return Array.from({ length: Math.min(count, candidates.length) }, () => {
    const farthest = gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0);
    candidates.forEach((each, i) => (gaps[i] = Math.min(gaps[i], gapTo([candidates[farthest]], each))));
    gaps[farthest] = -1;
    return candidates[farthest];
  });
}

interface Scored {
  candidate: Candidate;
  gain: number;
}

function scored(candidates: Candidate[], gainOf: Gain, trials: Candidate[]): Scored[] {
  return candidates.flatMap((candidate) => {
    const whole = gainOf(candidate);
    const gain = whole && whole * (1 - Math.exp(-gapTo(trials, candidate) / CLOSE ** 2));
    return gain > 0 ? [{ candidate, gain }] : [];
  });
}

function bestFirst(scores: Scored[], least = 0): Candidate[] {
  return scores
    .filter(({ gain }) => gain > least)
    .sort((a, b) => b.gain - a.gain)
    .map(({ candidate }) => candidate);
}

interface Picking extends Pick<Tactic, 'least'>, Pick<Request, 'count'> {
  forecaster: Forecaster;
  trials: Candidate[];
  gainAfter: (known: Candidate[]) => Gain;
}

/** Each pick is believed to turn out as forecast, which sends the next elsewhere. */
function pickInTurn(
  shortlist: Candidate[],
  { forecaster, trials, gainAfter, least, count }: Picking,
): Candidate[] {
  const batch: Candidate[] = [];
  const known = [...trials];
  while (batch.length < count) {
    const [pick] = bestFirst(scored(shortlist, gainAfter(known), known), least);
    if (!pick) break;
    batch.push(pick);
    known.push(forecaster.expected(pick));
    forecaster.assume(pick);
  }
  return batch;
}

/** The designs that are most worth trying next. There are none once no run would be worth its cost. */
export function nextBatch(
  problem: Problem,
  pool: Pool,
  trials: Candidate[],
  { count, opening }: Request,
): Candidate[] {
  const tried = new Set(trials.map(({ values }) => designKey(values)));
  const untried = (candidates: Candidate[]): Candidate[] =>
    candidates.filter(({ values }) => !tried.has(designKey(values)));
  const passing = untried(ranked(problem, pool.candidates)).filter((each) => passes(problem, each));
  if (passing.length === 0) return [];
  const complete = trials.filter(isComplete).length;
  if (trials.length < opening)
    return spreadOut(passing, trials, Math.max(1, Math.min(count, opening - trials.length)));
  if (complete < 2) return spreadOut(passing, trials, count);

  const forecaster = new Forecaster(problem, pool.candidates, mostTelling(problem, trials));
  closeIn(problem, pool, forecaster, trials);
  for (const { aim, doubt, least } of verified(problem, trials).length ? TO_IMPROVE : TO_MEET_LIMITS) {
    forecaster.doubt = doubt;
    const gainAfter = (known: Candidate[]): Gain =>
      aim === 'objective'
        ? objectiveGain(problem, forecaster, known, [...passing, ...trials])
        : nearnessGain(problem, forecaster, known);

    const gain = gainAfter(trials);
    const scores = scored(untried(pool.candidates), gain, trials);
    for (let generation = 0; generation < GENERATIONS; generation++)
      scores.push(...scored(untried(pool.breed(bestFirst(scores))), gain, trials));
    const shortlist = bestFirst(scores, least).slice(0, SHORTLIST * Math.ceil(count / 2));
    const batch = pickInTurn(shortlist, { forecaster, trials, gainAfter, least, count });
    if (batch.length > 0) return batch;
  }
  return [];
}
