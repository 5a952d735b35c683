// What the text above plain columns says of them.
import { measuresOf } from '../accelerationUnit';
import { find, fits, headerNumber, type Line } from '../lines';

export interface Heading {
  name: string;
  unit?: string;
}

const BRACKETED = /[([]([^()[\]]*)[)\]]/;

/** A heading such as `acc (cm/s2)`, `acc_g` or `time [ms]`, or a unit alone. */
function headingOf(cell: string): Heading {
  const text = cell.replaceAll('"', '').trim();
  const inBrackets = BRACKETED.exec(text)?.[1];
  if (inBrackets && measuresOf(inBrackets))
    return { name: text.replace(BRACKETED, '').trim(), unit: inBrackets.trim() };
  const words = text.split(/[\s_,]+/);
  for (let i = 0; i < words.length; i++) {
    const unit = words
      .slice(i)
      .join('/')
      .replace(/^in\/(?=.*\/|g)/i, '');
    if (measuresOf(unit) && (i > 0 || !/^[mt]$/i.test(unit)))
      return { name: words.slice(0, i).join(' '), unit };
  }
  return { name: text };
}

function headingsOn({ text }: Line, width: number): Heading[] | undefined {
  const whole = text.slice(0, 2000).replace(/^[\s#%!/]+/, '');
  // An empty first cell is over a column of counters, or over an empty column.
  const line = whole.replace(/^[\s;,]+/, '');
  const cells = [';', '\t', ',', '|', /\s{2,}/, /\s+(?![([\s])/]
    .flatMap((separator) => [line.split(separator), whole.split(separator)])
    .find((each) => each.length === width);
  return (width === 1 ? [line] : cells)?.map(headingOf);
}

/** The heading of each column, from the last line of the header or from a line of names over a line of units. */
export function headingsOf(header: Line[], width: number): Heading[] | undefined {
  const [last, above] = header
    .slice(-2)
    .reverse()
    .map((line) => (fits(/[=:]/, line) ? undefined : headingsOn(line, width)));
  if (!last || !above || last.some(({ name }) => name && name !== '-')) return last;
  return above.map(({ name, unit }, i) => ({ name, unit: last[i].unit ?? unit }));
}

/** The unit that the header gives the data, if it gives just one. That of a peak value need not be the data's. */
function unitIn(header: Line[]): string | undefined {
  const pattern =
    /(?:\bunits?\b(?:\s+(?:of|are|is|in))?[\s:=([]*|\bin\s+(?!units?\b)|\baccel\w*\s*[([])([^\s,;)\]]+)/gi;
  const units = header
    .filter((line) => !fits(/peak|pg[avd]|max/i, line))
    .flatMap(({ text }) =>
      [...text.slice(0, 300).matchAll(pattern)].map((match) => match[1].replace(/\.$/, '')),
    )
    .filter((unit) => measuresOf(unit) && measuresOf(unit) !== 'time');
  const accelerations = units.filter((unit) => measuresOf(unit) === 'acceleration');
  const found = new Set(
    (accelerations.length ? accelerations : units.filter((unit) => unit.includes('/'))).map((unit) =>
      unit.toLowerCase(),
    ),
  );
  return found.size === 1 ? [...found][0] : undefined;
}

/** Facts that a header states in words, such as `dt = 0.01 s` or `Units: g`. */
export function factsIn(header: Line[]): { unit?: string; dt?: number; points?: number; component?: string } {
  const [before, step, behind] =
    find(
      header,
      /\b(?:dt|delta[ _]?t|time[ _]?(?:step|increment|interval)|sampl\w+[ _](?:interval|period))\s*(?:[([](\w+)[)\]])?[\s:=,;]*([\d.,]+(?:e[-+]?\d+)?)\s*(ms|milli)?/i,
    ) ?? [];
  const seconds = headerNumber(step);
  const rate = headerNumber(
    find(
      header,
      /\bsampl\w+[ _]?(?:rate|freq\w*)\s*(?:[([]hz[)\]])?[\s:=,;]*([\d.,]+)(?![\d.,]|\s*khz)/i,
    )?.[0],
  );
  return {
    unit: unitIn(header),
    dt: seconds ? seconds / (/^m/i.test(before ?? behind ?? '') ? 1000 : 1) : rate && 1 / rate,
    points: headerNumber(
      find(header, /\b(?:npts|ndata|number of (?:points|data|samples))[\s:=,;]*(\d+)/i)?.[0],
    ),
    component:
      find(header, /\b(?:component|orientation|direction|channel)\s*[:=]\s*(\S+)/i)?.[0] ??
      find(header, /\b(vertical)\b/i)?.[0],
  };
}
