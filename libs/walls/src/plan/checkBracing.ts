import { badInput } from '@spandrel/base';
import type { CentreLine } from './junctions';
import { cross, direction, showPoint, type Point } from './points';

/** The sine of the angle, about 1°, within which walls are parallel. */
const PARALLEL = 0.02;

/** m. Walls whose lines all pass this near one point have no lever arm about it. */
const LEAST_ARM = 0.05;

/** A wall resists only along its own line, so a floor needs three lines that are neither parallel nor concurrent. */
export function checkBracing(walls: CentreLine[]): void {
  const names = walls.map(({ name }) => name).join(', ');
  const [first] = walls;
  const along = direction(first);
  const sine = (wall: CentreLine): number => cross(along, direction(wall));
  const across = walls.reduce((best, wall) => (Math.abs(sine(wall)) > Math.abs(sine(best)) ? wall : best));
  if (Math.abs(sine(across)) < PARALLEL) {
    const free =
      Math.abs(along[1]) < PARALLEL ? 'in y' : Math.abs(along[0]) < PARALLEL ? 'in x' : 'across them';
    throw badInput(
      `the plan has no stiffness ${free}, since its walls (${names}) all run one way; add a wall across them`,
      ['plan', 'walls'],
    );
  }
  const arm = (wall: CentreLine, [x, y]: Point): number =>
    cross([wall.from[0] - x, wall.from[1] - y], direction(wall));
  const at = arm(across, first.from) / sine(across);
  const meeting: Point = [first.from[0] + at * along[0], first.from[1] + at * along[1]];
  if (walls.every((wall) => Math.abs(arm(wall, meeting)) < LEAST_ARM))
    throw badInput(
      `the plan has no stiffness in twist, since the lines of its walls (${names}) all pass through ${showPoint(meeting)}; add a wall away from that point`,
      ['plan', 'walls'],
    );
}
