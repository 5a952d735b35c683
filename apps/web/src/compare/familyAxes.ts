// The upright axes of a chart with a row for each family.
import { FAILED } from '../charts/palette';
import { axisOption, TICK_STYLE } from '../charts/parts';
import { describeFailed } from '../results/failures';
import type { Family } from './families';

const [LETTERS, LINE_HEIGHT] = [34, 13];

/** A name is never cut short, since its end may be all that tells it from another. It breaks after a space or a dash if it can. */
function nameLines(name: string): string[] {
  return name.match(new RegExp(`.{1,${LETTERS}}$|.{0,${LETTERS - 1}}[\\s_-]|.{${LETTERS}}`, 'gu')) ?? [];
}

/** Pixels for the rows of all the families. */
export function rowsHeight(families: Family[]): number {
  const lines = Math.max(1, ...families.map(({ name }) => nameLines(name).length));
  return families.length * (13 + LINE_HEIGHT * lines);
}

/** Their names on the left, and on the right how many of each failed. */
export function familyAxes(families: Family[]): object[] {
  const axis = (choices: string[], label: object, extra: object): object =>
    axisOption(
      { label: 'Family', unit: '', choices },
      {
        inverse: true,
        splitLine: { show: false },
        axisLabel: { ...TICK_STYLE, hideOverlap: false, interval: 0, lineHeight: LINE_HEIGHT, ...label },
        ...extra,
      },
    );
  return [
    axis(
      families.map(({ name }) => nameLines(name).join('\n')),
      {},
      {},
    ),
    axis(
      families.map(({ failed, variants }) => describeFailed(failed, variants.length)),
      { color: FAILED, fontWeight: 'bold' },
      { name: '', axisLine: { show: false } },
    ),
  ];
}
