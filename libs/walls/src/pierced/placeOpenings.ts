// Places the openings of one wall, or one storey of it, and refuses those that no wall could have.
import { badInput, type Path } from '@spandrel/base';
import type { OpeningFields } from './fields';
import { distinct, lineAt } from './gridLines';
import { needed, TOUCHING } from './Panels';

/** In the wall's elevation (m). */
export interface Opening {
  left: number;
  right: number;
  bottom: number;
  top: number;
  path: Path;
}

interface Elevation {
  length: number;
  height: number;
}

const metres = (value: number): string => `${Number(value.toFixed(3))} m`;

function place(fields: OpeningFields, path: Path, wall: Elevation): Opening[] {
  if (fields.ratio !== undefined && (fields.width ?? fields.height) !== undefined)
    throw badInput("give an opening's ratio or its width and height, not both", [...path, 'ratio']);
  const scale = fields.ratio === undefined ? undefined : Math.sqrt(fields.ratio);
  if (scale === 0 || fields.width === 0 || fields.height === 0) return [];
  const width = scale ? scale * wall.length : needed(fields.width, [...path, 'width']);
  const height = scale ? scale * wall.height : needed(fields.height, [...path, 'height']);
  if (Math.min(width, height) < TOUCHING) return [];

  const left = (fields.x ?? wall.length / 2) - width / 2;
  const bottom = fields.sill ?? (wall.height - height) / 2;
  for (const [start, size, room, sizeKey, placeKey, span] of [
    [left, width, wall.length, 'width', 'x', 'long'],
    [bottom, height, wall.height, 'height', 'sill', 'high'],
  ] as const) {
    if (start > -TOUCHING && start + size < room + TOUCHING) continue;
    throw badInput(
      `the opening leaves the wall: it runs from ${metres(start)} to ${metres(start + size)}, and the wall is ${metres(room)} ${span}`,
      [...path, size > room ? sizeKey : placeKey],
    );
  }
  const [right, top] = [Math.min(wall.length, left + width), Math.min(wall.height, bottom + height)];
  return [{ left: Math.max(0, left), right, bottom: Math.max(0, bottom), top, path }];
}

/** Why some openings leave no sound wall, if they do not. */
function findFlaw(openings: Opening[], { length, height }: Elevation): string | undefined {
  const xs = distinct([0, length, ...openings.flatMap(({ left, right }) => [left, right])]);
  const zs = distinct([0, height, ...openings.flatMap(({ bottom, top }) => [bottom, top])]);
  const solid = zs.slice(1).map(() => xs.slice(1).map(() => true));
  for (const { left, right, bottom, top } of openings)
    for (const row of solid.slice(lineAt(zs, bottom), lineAt(zs, top)))
      row.fill(false, lineAt(xs, left), lineAt(xs, right));
  if (!solid[0].includes(true)) return 'leaves the wall nothing to stand on';
  if (!solid[solid.length - 1].includes(true)) return "takes away the wall's whole top edge";

  const unreached = solid.map((row) => [...row]);
  for (const next = [[0, solid[0].indexOf(true)]]; next.length;) {
    const [[j, i]] = next.splice(-1);
    if (!unreached[j]?.[i]) continue;
    unreached[j][i] = false;
    next.push([j - 1, i], [j + 1, i], [j, i - 1], [j, i + 1]);
  }
  if (unreached.flat().includes(true)) return 'cuts the wall in two';

  for (let j = 1; j < solid.length; j++)
    for (let i = 1; i < solid[j].length; i++)
      if (
        solid[j][i] === solid[j - 1][i - 1] &&
        solid[j][i - 1] === solid[j - 1][i] &&
        solid[j][i] !== solid[j][i - 1]
      )
        return `meets another corner to corner, ${metres(xs[i])} along and ${metres(zs[j])} up, with no concrete between`;
  return undefined;
}

/** An opening of no size is left out. */
export function placeOpenings(given: { fields: OpeningFields; path: Path }[], wall: Elevation): Opening[] {
  const openings = given.flatMap(({ fields, path }) => place(fields, path, wall));
  openings.forEach((a, i) => {
    const overlapped = openings
      .slice(0, i)
      .find(
        (b) =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) >= TOUCHING &&
          Math.min(a.top, b.top) - Math.max(a.bottom, b.bottom) >= TOUCHING,
      );
    if (overlapped) throw badInput(`the opening overlaps ${overlapped.path.join('.')}`, a.path);
  });
  const flaw = findFlaw(openings, wall);
  if (!flaw) return openings;
  const culprit = openings.find((_, i) => findFlaw(openings.slice(0, i + 1), wall) === flaw);
  throw badInput(`the opening ${flaw}`, culprit?.path);
}

export function openingArea(openings: Opening[]): number {
  return openings.reduce((sum, { left, right, bottom, top }) => sum + (right - left) * (top - bottom), 0);
}
