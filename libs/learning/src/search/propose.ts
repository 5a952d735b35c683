// The thread's side of a search. The pool of screened designs goes back and forth, so the thread keeps no state.
import { seededRandom } from '@spandrel/base';
import { mergeEndings, type Definition } from '@spandrel/study';
import { Space } from '../Space';
import { diagnose, type Diagnosis } from './diagnose';
import { goalFigures, type Candidate, type Goal } from './Goal';
import { nextBatch, type Request } from './nextBatch';
import { Pool, type Problem } from './Pool';
import { createScreen } from './screen';

export interface Knowledge {
  definition: Definition;
  goal: Goal;
  /** Empty at first. */
  pool: Candidate[];
  trials: Candidate[];
  seed: number;
}

function open({ definition, goal, pool, trials, seed }: Knowledge): [Problem, Pool] {
  const screen = createScreen(definition);
  const problem: Problem = {
    ...goal,
    space: new Space(definition),
    screen(values) {
      const runs = screen(values);
      const { status, reason } = mergeEndings(runs);
      return { status, reason, figures: goalFigures(goal, runs) };
    },
  };
  return [problem, new Pool(problem, pool, seededRandom((seed * 7919 + trials.length) | 0))];
}

export function propose(knowledge: Knowledge & Request): { pool: Candidate[]; batch: Candidate[] } {
  const [problem, pool] = open(knowledge);
  return { batch: nextBatch(problem, pool, knowledge.trials, knowledge), pool: pool.candidates };
}

export function explain(knowledge: Knowledge): Diagnosis & { pool: Candidate[] } {
  const [problem, { candidates }] = open(knowledge);
  return { ...diagnose(problem, candidates, knowledge.trials), pool: candidates };
}
