// The headings of plain columns.
import { measuredBy } from '../accelerationUnit';
import { fits, type Line } from '../lines';

export interface Heading {
  name: string;
  unit?: string;
}

const BRACKETED = /[([]([^()[\]]*)[)\]]/;
/** In words. */
const LONGEST_UNIT = 6;
/** Words that a title has, and that head no column on their own. */
const PROSE = /^(of|the|from|for|and|history|histories|de|del)$/i;

/** A heading such as `acc (cm/s2)`, `acc_g` or `time [ms]`, or a unit alone. */
function parseHeading(cell: string): Heading {
  const text = cell.replaceAll('"', '').trim();
  const inBrackets = BRACKETED.exec(text)?.[1];
  if (inBrackets && measuredBy(inBrackets))
    return { name: text.replace(BRACKETED, '').trim(), unit: inBrackets.trim() };
  const words = text.split(/[\s_,]+/);
  for (let i = Math.max(0, words.length - LONGEST_UNIT); i < words.length; i++) {
    const unit = words
      .slice(i)
      .join('/')
      .replace(/^in\/(?=.*\/|g)/i, '');
    const measures = measuredBy(unit);
    // In a title, `depth 10 km` and `30 s` are amounts.
    const isAmount = /^[\d.]+$/.test(words[i - 1] ?? '') && /time|displacement/.test(measures ?? '');
    if (measures && !isAmount && (i > 0 || !/^[mt]\d*$/i.test(unit)))
      return { name: words.slice(0, i).join(' '), unit };
  }
  return { name: text };
}

function headingsOn({ text }: Line, width: number): Heading[] | undefined {
  const whole = text
    .slice(0, 2000)
    .normalize('NFKC')
    .replace(/^[\s#%!/]+/, '');
  // An empty first cell is over a column of counters, or over an empty column.
  const line = whole.replace(/^[\s;,]+/, '');
  const cells = [';', '\t', ',', '|', /\s{2,}/, /\s+(?![([\s])/]
    .flatMap((separator) => [line.split(separator), whole.split(separator)])
    .find((each) => each.length === width);
  if (width > 2 && cells?.some((cell) => PROSE.test(cell))) return undefined;
  return (width === 1 ? [line] : cells)?.map(parseHeading);
}

/** The heading of each column, from the last line of the header or from a line of names over a line of units. */
export function parseHeadings(header: Line[], width: number): Heading[] | undefined {
  const [last, above] = header
    .slice(-2)
    .reverse()
    .map((line) => (fits(/[=:]/, line) ? undefined : headingsOn(line, width)));
  if (!last || !above || last.some(({ name }) => name && name !== '-')) return last;
  return above.map(({ name, unit }, i) => ({ name, unit: last[i].unit ?? unit }));
}
