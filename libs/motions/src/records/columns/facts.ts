// What the text above plain columns says in words, such as `dt = 0.01 s` or `Units: g`.
import { unitFactor } from '@spandrel/base';
import { measuredBy } from '../accelerationUnit';
import { find, fits, headerNumber, type Line } from '../lines';

export interface Facts {
  unit?: string;
  /** s */
  dt?: number;
  points?: number;
  component?: string;
}

const UNIT_FOLLOWS =
  /(?:\bunits?\b(?:\s+(?:of|are|is|in))?[\s:=([]*|\bin\s+(?!units?\b)|\baccel\w*\s*[([])(?=([^,;)\]]+))/gi;
/** A unit with a number to it, such as g/10, 0.001 g or g × 100, and a recorder's counts. */
const MULTIPLE =
  /\b(?:g|gals?|[cm]?m\/s[\w/^²]*)\s*[*x×/]\s*[\d.]*10*(?![\d.])|(?:\.0*1|\/\s*10+|(?:10\^|1e)\(?-\d\)?)\s*(?:of\s+)?(?:g|gals?|[cm]?m\/s[\w/^²]*)(?!\w)|(?<=[([:=]\s*|\bin\s)counts\b/i;
const STEP = String.raw`dt|delta[ _]?t|time[ _]?(?:step|increment|interval)|sampl\w+[ _](?:interval|period)`;
const RATE = String.raw`sampl\w+[ _]?(?:rate|freq\w*)`;
/** A number or a fraction, with a unit before it in brackets or behind it. */
const AMOUNT = String.raw`\s*(?:[([](\w+)[)\]])?[\s:=,;]*([\d.,]+(?:e[-+]?\d+)?)(?:\s*/\s*([\d.]+))?\s*([a-z]*)`;

/** The lines that may speak of the data's unit. That of a peak value need not be the data's. */
function aboutData(header: Line[]): Line[] {
  return header.filter((line) => !fits(/peak|pg[avd]|max/i, line));
}

/** The most of a text's first words that make a unit, as in `cm / s2 from the east`. */
function leadingUnit(text: string): string | undefined {
  const words = text.trim().split(/\s+/, 5);
  const starts = words.map((_, i) =>
    words
      .slice(0, i + 1)
      .join(' ')
      .replace(/\.$/, ''),
  );
  return starts.findLast((start) => measuredBy(start) && measuredBy(start) !== 'time');
}

/** The unit that the header gives the data, if it gives just one. */
function unitIn(header: Line[]): string | undefined {
  const units = aboutData(header).flatMap(({ text }) =>
    [...text.slice(0, 300).matchAll(UNIT_FOLLOWS)].flatMap(([, rest]) => leadingUnit(rest) ?? []),
  );
  const accelerations = units.filter((unit) => measuredBy(unit) === 'acceleration');
  const found = new Set(
    (accelerations.length ? accelerations : units.filter((unit) => unit.includes('/'))).map((unit) =>
      unit.toLowerCase(),
    ),
  );
  return found.size === 1 ? [...found][0] : undefined;
}

/** The words with which the header says that its numbers are in a multiple of a unit, or in counts. */
export function multipleIn(header: Line[]): string | undefined {
  const lines = aboutData(header).filter(
    (line, i, { length }) => fits(/\bunits?\b/i, line) || (i === length - 1 && !fits(/[=:]|\bto\b/i, line)),
  );
  return find(lines, new RegExp(`(${MULTIPLE.source})`, 'i'))?.[0];
}

/** The step (s) that follows one of some words. Its unit, if it has one, tells a step from a rate. */
function stepAfter(header: Line[], words: string, isRate: boolean): number | undefined {
  const [before, number, divisor = '1', behind] =
    find(header, new RegExp(`\\b(?:${words})${AMOUNT}`, 'i')) ?? [];
  const amount = (headerNumber(number) ?? 0) / Number(divisor);
  if (!amount) return undefined;
  const unit = before ?? behind;
  if (measuredBy(unit) === 'time') return amount / unitFactor('s', unit);
  if (/^k?hz$|^sps$/i.test(unit)) return 1 / amount / (/^k/i.test(unit) ? 1000 : 1);
  return isRate ? 1 / amount : amount;
}

export function factsIn(header: Line[]): Facts {
  return {
    unit: unitIn(header),
    dt: stepAfter(header, STEP, false) ?? stepAfter(header, RATE, true),
    points: headerNumber(
      find(header, /\b(?:npts|ndata|number of (?:points|data|samples))[\s:=,;]*(\d+)/i)?.[0],
    ),
    component:
      find(header, /\b(?:component|orientation|direction|channel)\s*[:=]\s*(\S+)/i)?.[0] ??
      find(header, /\b(vertical)\b/i)?.[0],
  };
}
