// The search for the factor on a record at which a building collapses: a hunt in long steps, then bisection.
import { SpandrelError } from '@spandrel/base';

/** The factors that stood and that collapsed end within this ratio. */
const PRECISION = 1.05;
/** Three bisections close one such step. */
const STEP = PRECISION ** 8;
/** The hunt reaches down to this storey drift, so that no weaker collapse is passed over for starting too high. */
const SMALL_DRIFT = 0.01;
const LEAST_FACTOR = 0.001;
const MOST_UNCONVERGED = 3;
/** A run that finds no equilibrium is tried again this much lower, which stays inside any open bracket. */
const RETRY = PRECISION ** -0.15;

export interface Survival {
  status: 'ok';
  factor: number;
  drift: number;
  remark?: string;
}

export interface Failure {
  status: 'collapsed' | 'not-converged';
  factor: number;
  reason: string;
}

export interface Search {
  /** In rising order, and all below the collapse. */
  survivals: Survival[];
  /** There is none if the building stood at the largest factor allowed. */
  collapse?: Failure;
  unconverged: number;
  runs: number;
}

function nextFactor({ survivals, collapse }: Search, mostFactor: number): number | undefined {
  const highest = survivals.at(-1);
  if (!highest) return collapse ? collapse.factor / STEP : 1;
  const [lowest] = survivals;
  if (lowest.drift > SMALL_DRIFT && lowest.factor / STEP >= LEAST_FACTOR) return lowest.factor / STEP;
  if (collapse)
    return collapse.factor / highest.factor > PRECISION + 1e-9
      ? Math.sqrt(collapse.factor * highest.factor)
      : undefined;
  if (highest.factor >= mostFactor) return undefined;
  return Math.min(mostFactor, highest.factor * STEP);
}

/** Starts from a factor of 1. A run that does not converge counts neither as standing nor as collapse. */
export function findCollapse(run: (factor: number) => Survival | Failure, mostFactor: number): Search {
  const search: Search = { survivals: [], unconverged: 0, runs: 0 };
  let retries = 0;
  for (let factor; (factor = nextFactor(search, mostFactor)) !== undefined;) {
    if (factor < LEAST_FACTOR)
      throw new SpandrelError('collapsed', `even at a thousandth of the record, ${search.collapse?.reason}`);
    const trial = run(factor * RETRY ** retries);
    search.runs++;
    retries = trial.status === 'not-converged' ? retries + 1 : 0;
    if (trial.status === 'ok')
      search.survivals = [...search.survivals, trial].sort((a, b) => a.factor - b.factor);
    else if (trial.status === 'collapsed') {
      search.collapse = trial;
      search.survivals = search.survivals.filter((each) => each.factor < trial.factor);
    } else if (++search.unconverged > MOST_UNCONVERGED)
      throw new SpandrelError(
        'not-converged',
        `${search.unconverged} runs of the search failed; at ${trial.factor.toPrecision(3)} times the record, ${trial.reason}`,
      );
  }
  return search;
}
