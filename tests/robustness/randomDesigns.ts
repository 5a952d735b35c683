// Seeded designs from all over what Spandrel can describe, and their response up to collapse.
import type { Outcome } from '@spandrel/analyses';
import { GRAVITY, seededRandom } from '@spandrel/base';
import { scaledMotion, type Motion } from '@spandrel/motions';
import { analyse } from '@spandrel/testing';

export interface RandomDesign {
  design: object;
  options: object;
}

const PRESETS = ['CW10-25', 'CW10-35', 'CW12-30', 'CW12-40', 'CW14-35', 'CW14-50', 'CW16-35', 'CW16-50'];

/** One in three is a preset core; the rest are one to four piers of any shape, of 2 to 30 storeys. */
export function randomDesign(seed: number): RandomDesign {
  const random = seededRandom(seed);
  const between = (low: number, high: number): number => low + (high - low) * random();
  const oneOf = <T>(...choices: T[]): T => choices[Math.floor(choices.length * random())];
  const rhoM = between(0.02, 0.15);
  const strengthAt = (n0: number): object => ({ n0, rhoM, beta: between(Math.max(-1, -n0 / rhoM), 1) });
  const options = {
    dampingModel: oneOf('modal', 'modal', 'initial-stiffness', 'tangent-stiffness'),
    damping: between(0.01, 0.05),
    hingeLength: oneOf(undefined, undefined, 'auto'),
  };
  if (random() < 1 / 3)
    return { design: { preset: oneOf(...PRESETS), ...strengthAt(between(0.05, 0.2)) }, options };

  const storeys = Math.round(between(2, 30));
  const piers = Array.from({ length: oneOf(1, 2, 2, 2, 3, 4) }, () => {
    const shape = oneOf('U', 'I', 'T', 'L', 'rectangular');
    const length = between(2, 4) + storeys * between(0.05, 0.2);
    return { shape, length, ...(shape !== 'rectangular' && { flange: length * between(0.6, 1.5) }) };
  });
  const [floorMass, thickness, fck] = [piers.length * between(80, 600), between(0.25, 0.5), between(25, 70)];
  const area = piers.reduce((sum, { length, flange = 0 }) => sum + thickness * (length + flange), 0);
  const wholeWeight = (GRAVITY * floorMass * storeys) / (area * 1300 * fck);
  const design = {
    ...strengthAt(Math.min(0.3, between(0.2, 0.7) * wholeWeight)),
    storeys,
    storeyHeight: between(2.8, 4.5),
    floorMass,
    piers,
    pier: { dimensions: 'outer', thickness },
    beam: {
      kind: oneOf('diagonal', 'conventional', 'steel'),
      depth: between(0.5, 1.2),
      span: between(1.2, 3),
    },
    fck,
    fyk: between(400, 550),
  };
  return { design, options };
}

const MOST_DOUBLINGS = 12;

/** The outcomes under a motion that is doubled until one is not `ok`. */
export function upToCollapse({ design, options }: RandomDesign, record: Motion): Outcome[] {
  const outcomes: Outcome[] = [];
  do {
    const motion = scaledMotion(record, 2 ** outcomes.length);
    outcomes.push(analyse('nrha', design, { options, motion }));
  } while (outcomes.length <= MOST_DOUBLINGS && outcomes[outcomes.length - 1].status === 'ok');
  return outcomes;
}

/** Whether every number of every curve is finite. `evaluate` sees to the outputs. */
export function hasFiniteCurves({ curves }: Outcome): boolean {
  return Object.values(curves).every((lines) =>
    lines.every(({ x, y }) => x.every(Number.isFinite) && y.every(Number.isFinite)),
  );
}
