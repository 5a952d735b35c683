// A plan as the form has it. It may be half drawn, and so impossible, which is why the server does not draw it.
import type { Point } from '@spandrel/walls/points';
import { isRecord, type Path, type StudyText } from '../draft/StudyText';

export interface SketchWall {
  name: string;
  from: Point;
  to: Point;
  thickness: number;
  doors: { at: number; width: number }[];
}

export type Change = [path: Path, value: unknown];

export const WALLS = ['design', 'plan', 'walls'];

/** m. Stands in the drawing for a size that is not given yet. */
const STAND_IN = { thickness: 0.3, door: 1 };

export function withChanges(text: StudyText, changes: Change[]): StudyText {
  return changes.reduce((changed, change) => changed.with(...change), text);
}

/** The changes that write a preset's values into the file, in its place. */
export function writeOutPreset(text: StudyText, preset: object | undefined): Change[] {
  function missing(path: Path, value: unknown): Change[] {
    const written = text.get(path);
    if (!isRecord(value) || (written === undefined && path.length > WALLS.length))
      return written === undefined ? [[path, value]] : [];
    return Object.entries(value).flatMap(([key, child]) => missing([...path, key], child));
  }
  return preset ? [...missing(['design'], preset), [['design', 'preset'], undefined]] : [];
}

/**
 * The walls whose ends are known, in m.
 * @param worked What the server last made of the design, by dotted path, which serves for units, expressions and varied fields.
 */
export function readSketch(text: StudyText, worked: Map<string, unknown>): SketchWall[] {
  function number(path: Path): number | undefined {
    const written = text.get(path);
    const varies = text.get(['vary', path.slice(1).join('.')]) !== undefined;
    const known = worked.get(path.join('.'));
    return (typeof written === 'number' && !varies ? [written] : [known, written]).find(Number.isFinite) as
      number | undefined;
  }
  const atBase = (path: Path): number | undefined =>
    Array.isArray(text.get(path)) ? (number([...path, 0, 'value']) ?? number([...path, 0])) : number(path);
  const walls = text.get(WALLS);
  return Object.keys(isRecord(walls) ? walls : {}).flatMap((name) => {
    const path = [...WALLS, name];
    const [from, to] = ['from', 'to'].map((end) => [0, 1].map((axis) => number([...path, end, axis])));
    if ([...from, ...to].includes(undefined)) return [];
    const doors = text.get([...path, 'doors']);
    const own = text.get([...path, 'thickness']) === undefined ? ['design', 'plan'] : path;
    return {
      name,
      from: from as Point,
      to: to as Point,
      thickness: atBase([...own, 'thickness']) ?? STAND_IN.thickness,
      doors: (Array.isArray(doors) ? doors : []).map((_, i) => ({
        at: number([...path, 'doors', i, 'at']) ?? 0,
        width: number([...path, 'doors', i, 'width']) ?? STAND_IN.door,
      })),
    };
  });
}

/** The changes that take the file from some walls to the same ones moved. A value that stays is left as it was written. */
export function writeMove(before: SketchWall[], after: SketchWall[]): Change[] {
  const values = ({ name, from, to, doors }: SketchWall): Change[] => [
    ...from.map((value, axis): Change => [[...WALLS, name, 'from', axis], value]),
    ...to.map((value, axis): Change => [[...WALLS, name, 'to', axis], value]),
    ...doors.map(({ at }, i): Change => [[...WALLS, name, 'doors', i, 'at'], at]),
  ];
  const old = before.flatMap(values);
  return after.flatMap(values).filter(([, value], i) => value !== old[i][1]);
}
