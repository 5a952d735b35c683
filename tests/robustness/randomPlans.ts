// Seeded cores in plan: one to three cells, skewed and turned, open or closed, with doors in any wall.
import { GRAVITY, seededRandom } from '@spandrel/base';
import type { RandomDesign } from './randomDesigns';

type Point = [x: number, y: number];

const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** Of 3 to 30 storeys. One in five lacks an end wall, and one in five has a free-standing wall beside it. */
export function randomPlan(seed: number): RandomDesign {
  const random = seededRandom(seed);
  const between = (low: number, high: number): number => low + (high - low) * random();
  const oneOf = <T>(...choices: T[]): T => choices[Math.floor(choices.length * random())];
  const [storeys, cells] = [Math.round(between(3, 30)), oneOf(1, 1, 2, 2, 3)];
  const [bay, depth] = [between(5, 7) + storeys / 10, between(5, 8) + storeys / 8];
  const angle = oneOf(0, between(0, Math.PI));
  const turn = (x: number, y: number): Point => [
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ];
  const skew = oneOf(0, 1);
  const [south, north] = [0, depth].map((y) =>
    Array.from({ length: cells + 1 }, (_, i) => turn(i * bay + skew * between(-0.5, 0.5), y)),
  );

  const walls: Record<string, object> = {};
  const ends: Point[] = [];
  let length = 0;
  /** A wall through some junctions, with a chance of a door between each and the next. */
  const addWall = (name: string, points: Point[], chance: number): void => {
    const [from, to] = [points[0], points[points.length - 1]];
    const doors = points.slice(1).flatMap((end, i) => {
      const at = distance(from, points[i]) + between(0.35, 0.65) * distance(points[i], end);
      return random() < chance ? [{ at, width: between(1, 2.2) }] : [];
    });
    walls[name] = { from, to, doors };
    ends.push(from, to);
    length += distance(from, to) - doors.reduce((sum, { width }) => sum + width, 0);
  };
  addWall('south', south, 0.8);
  addWall('north', north, 0.6);
  for (let i = random() < 0.2 ? 1 : 0; i <= cells; i++) addWall(`cross${i}`, [south[i], north[i]], 0.35);
  if (random() < 0.2) addWall('free', [turn(-4, 0), turn(-4, depth)], 0.5);

  const [thickness, fck] = [between(0.25, 0.4) + storeys / 120, between(30, 70)];
  const [floorLength, floorWidth] = [0, 1].map((axis) => {
    const places = ends.map((point) => point[axis]);
    return Math.max(...places) - Math.min(...places) + between(4, 16);
  });
  const floorMass = floorLength * floorWidth * between(0.7, 1.2);
  const wholeWeight = (GRAVITY * floorMass * storeys) / (length * thickness * 1300 * fck);
  const beamDepth = between(0.5, 1.2);
  const design = {
    storeys,
    storeyHeight: between(2.8, 4.2),
    floorMass,
    n0: Math.min(0.3, between(0.3, 0.8) * wholeWeight),
    rhoM: between(0.04, 0.15),
    fck,
    fyk: between(400, 550),
    beam: {
      kind: oneOf('diagonal', 'diagonal', 'conventional', 'steel'),
      depth: beamDepth,
      strength: between(150, 750) * Math.sqrt(fck) * thickness * beamDepth,
    },
    plan: {
      thickness,
      floor: { length: floorLength, width: floorWidth, massOffset: [between(-2, 2), between(-2, 2)] },
      walls,
    },
  };
  const options = {
    dampingModel: oneOf('modal', 'modal', 'initial-stiffness', 'tangent-stiffness'),
    damping: between(0.01, 0.05),
  };
  return { design, options };
}
