// Optuna's side of the comparison. It has the free screen too: a design that the screen turns away costs it no run.
import {
  createScreen,
  goalFigures,
  limitMargin,
  passes,
  Space,
  squaredDistance,
  type Candidate,
} from '@spandrel/learning';
import { mergeEndings } from '@spandrel/study';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Bench, Trace } from './Bench';

/** Random designs that pass the screen, as in optuna_search.py. */
const OPENING = 4;
/** After so many designs that the screen turned away, it is taken to be stuck. */
const MOST_FREE = 40;

export class Optuna {
  private readonly child;
  private readonly lines: AsyncIterator<string>;

  /** @param python One that has optuna, torch and scipy. */
  constructor(python: string) {
    this.child = spawn(python, ['tools/bench/search/optuna_search.py'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.lines = createInterface(this.child.stdout)[Symbol.asyncIterator]();
  }

  private async ask(message: object): Promise<number[]> {
    this.child.stdin.write(`${JSON.stringify(message)}\n`);
    return JSON.parse((await this.lines.next()).value);
  }

  async search(bench: Bench, seed: number, designs: number): Promise<Trace> {
    const { study, goal } = bench;
    const [space, screen] = [new Space(study.definition), createScreen(study.definition)];
    const trials: Candidate[] = [];
    const trace: Trace = [];
    let point = await this.ask({ seed, dimensions: space.dimensions.length });
    for (let free = 0; ;) {
      const values = space.at(point);
      const runs = screen(values);
      let design: Candidate = { values, point, ...mergeEndings(runs), figures: goalFigures(goal, runs) };
      if (passes(goal, design)) {
        trials.push((design = bench.run(design)));
        trace.push({ spent: trials.length * study.cases.length, ...bench.best(trials) });
      } else if (trials.length >= OPENING) free++;
      if (trials.length === designs || free === MOST_FREE) break;
      // It needs every figure of every design, so one that is not known is that of the nearest design that has it.
      const nearest = trials.toSorted(
        (a, b) => squaredDistance(a.point, point) - squaredDistance(b.point, point),
      );
      const figures = design.figures.map(
        (_, f) => [design, ...nearest].find((each) => each.figures[f] !== undefined)?.figures[f],
      );
      const violations = goal.limits.map((limit, f) =>
        figures[f] === undefined ? 1 : Math.min(2, -limitMargin(limit, figures[f])),
      );
      const isTold = trials.includes(design) || trials.length >= OPENING;
      // Steel spans a factor of ten, so it is given the logarithm.
      point = await this.ask(
        isTold
          ? {
              objective: Math.log(figures.at(-1) ?? NaN),
              violations: [...violations, design.status === 'ok' ? -1 : 1],
            }
          : {},
      );
    }
    this.child.stdin.write('{"stop":true}\n');
    return trace;
  }

  close(): void {
    this.child.stdin.end();
  }
}
