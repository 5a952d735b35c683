import { keyOf, squaredDistance } from '../Space';
import { Forecaster } from './Forecaster';
import { chanceOfMeeting, nearnessGain, objectiveGain, type Gain } from './gains';
import { isComplete, passes, type Candidate } from './Goal';
import type { Pool, Problem } from './Pool';
import { mostTelling, ranked, verified } from './ranking';

export const MOST_TRIALS = 150;
const SHORTLIST = 200;
const GENERATIONS = 3;
/** Gains below these are not worth a run: of the objectives' span, and of the least shortfall. */
const NEGLIGIBLE = { objective: 2e-5, nearness: 2e-3 };
/** With no better chance than this of meeting the limits, the search turns to coming near them. */
const HOPELESS = 0.01;
/** In the unit cube, a design this close to a trial mostly repeats it. */
const CLOSE = 0.004;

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

function bestFirst(scores: Scored[]): Candidate[] {
  return scores.sort((a, b) => b.gain - a.gain).map(({ candidate }) => candidate);
}

/** The designs that are most worth trying next. There are none once no run would be worth its cost. */
export function nextBatch(
  problem: Problem,
  pool: Pool,
  trials: Candidate[],
  { count, opening }: Request,
): Candidate[] {
  const tried = new Set(trials.map(({ values }) => keyOf(values)));
  const untried = (candidates: Candidate[]): Candidate[] =>
    candidates.filter(({ values }) => !tried.has(keyOf(values)));
  const passing = untried(ranked(problem, pool.candidates)).filter((each) => passes(problem, each));
  if (passing.length === 0) return [];
  const complete = trials.filter(isComplete).length;
  if (trials.length < opening)
    return spreadOut(passing, trials, Math.max(1, Math.min(count, opening - trials.length)));
  if (complete < 2) return spreadOut(passing, trials, count);

  const forecaster = new Forecaster(problem, pool.candidates, mostTelling(problem, trials, MOST_TRIALS));
  const hopeful =
    verified(problem, trials).length > 0 ||
    passing.some((each) => chanceOfMeeting(problem, forecaster, each) > HOPELESS);
  const gainAfter = (known: Candidate[]): Gain =>
    hopeful
      ? objectiveGain(problem, forecaster, known, [...passing, ...trials])
      : nearnessGain(problem, forecaster, known);

  const gain = gainAfter(trials);
  const scores = scored(untried(pool.candidates), gain, trials);
  for (let generation = 0; generation < GENERATIONS; generation++)
    scores.push(...scored(untried(pool.breed(bestFirst(scores))), gain, trials));
  const negligible = hopeful ? NEGLIGIBLE.objective : NEGLIGIBLE.nearness;
  const worthwhile = bestFirst(scores.filter((score) => score.gain > negligible));
  // Surrogates of few trials can be sure and wrong, so they are tested further before a search gives up.
  if (worthwhile.length === 0 && scores.length > 0 && complete < 3 * opening)
    return spreadOut(bestFirst(scores), trials, count);

  // Each pick is believed to turn out as forecast (Ginsbourger's kriging believer), which sends the next elsewhere.
  const shortlist = worthwhile.slice(0, SHORTLIST * Math.ceil(count / 2));
  const [batch, known] = [[] as Candidate[], [...trials]];
  while (batch.length < count) {
    const [pick] = bestFirst(
      scored(shortlist, gainAfter(known), known).filter((score) => score.gain > negligible),
    );
    if (!pick) break;
    batch.push(pick);
    known.push(forecaster.expect(pick));
  }
  return batch;
}
