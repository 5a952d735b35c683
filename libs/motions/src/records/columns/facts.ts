// What the text above plain columns says in words, such as `dt = 0.01 s` or `Units: g`.
import { unitFactor } from '@spandrel/base';
import { measuredBy } from '../accelerationUnit';
import { endsInVertical, parseDirection, saysHorizontal, saysVertical } from '../directions';
import { find, fits, headerNumber, type Line } from '../lines';
import { plainLetters } from '../words';

export interface Facts {
  unit?: string;
  /** s */
  dt?: number;
  points?: number;
  component?: string;
  vertical?: boolean;
}

const UNIT_FOLLOWS =
  /(?:\b(?:units?|unidad(?:es)?|unites?|unita|einheit|birimi?)\b(?:\s+(?:of|are|is|in))?[\s:=([;,]*|\b(?:in|en)\s+(?!units?\b)|\b(?:ac?cel\w*|ivme)\s*[([]|^\W*acc\w*\s*:)(?=([^,;)\]]+))/gi;
/** A unit with a number to it, such as g/10, 0.001 g or g × 100, and a recorder's counts. */
const MULTIPLE =
  /\b(?:g|gals?|[cm]?m\/s[\w/^²]*)\s*[*x×/]\s*[\d.]*10*(?![\d.])|(?:\.0*1|\/\s*10+|(?:10\^|1e)\(?-\d\)?)\s*(?:of\s+)?(?:g|gals?|[cm]?m\/s[\w/^²]*)(?!\w)|(?<=[([:=]\s*|\bin\s)counts\b/i;
const STEP = [
  String.raw`dt|delta[ _]?t|time[ _]?(?:step|increment|interval)|sampl\w+[ _](?:interval|period)`,
  String.raw`equally[ -]spaced (?:at|intervals of)|equal (?:spacing|intervals?) of`,
  String.raw`(?:intervalo|paso) de (?:muestreo|tiempo)|(?:ornekleme|zaman) (?:araligi|adimi)|pas de temps|zeitschritt`,
].join('|');
const RATE = String.raw`sampl\w+[ _]?(?:rate|freq\w*)|(?:tasa|frecuencia) de muestreo|ornekleme (?:frekansi|hizi)|abtastrate`;
const POINTS =
  /\b(?:npts|ndata|number of (?:points|data|samples)|numero (?:total )?de (?:muestras|puntos|datos))[\s:=,;]*(\d+)/i;
const COMPONENT =
  /(?<!\p{L})(?:componente?|composante|komponente|bile[sşþ]en|orienta[tc]i[oó]n|direc[tc]i[oó]n|richtung|y[oö]n|channel|[ck]anal|comp|dir|axis|stream)\.?\s*([:=]|[\s,;])[\s,;"]*(\S.*)/iu;
/** A number or a fraction, with a unit before it in brackets or behind it. */
const AMOUNT = String.raw`\s*(?:[([](\w+)[)\]])?[\s:=,;]*([\d.,]+(?:e[-+]?\d+)?)(?:\s*/\s*([\d.]+))?\s*([a-z]*)`;

/** The lines that may speak of the data's unit. That of a peak value need not be the data's. */
function aboutData(header: Line[]): Line[] {
  return header.filter((line) => !fits(/peak|pg[avd]|max|pico/i, line));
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
    (line, i, { length }) =>
      fits(/\b(units?|unidad(es)?|birimi?)\b/i, line) || (i === length - 1 && !fits(/[=:]|\bto\b/i, line)),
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

/** The component that the header names, and whether any of its words make that the vertical one. */
function componentIn(header: Line[]): Pick<Facts, 'component' | 'vertical'> {
  const labelled = header.flatMap((line) => {
    const [sign, value] = find([line], COMPONENT) ?? [];
    return value ? { value, first: value.split(/[\s,;"]/)[0], isField: /[:=]/.test(sign) } : [];
  });
  const component = labelled.find(({ isField }) => isField)?.value.split(/\s/)[0];
  const isUp = labelled.some(({ value, first, isField }) =>
    (isField ? [first, value] : [first]).some((name) => parseDirection(name) === 'up'),
  );
  if (isUp || (component && parseDirection(component))) return { component, vertical: isUp };
  const titles = header.map(({ text }) => text.slice(0, 300).replace(/vertical array/i, ''));
  // A field that gives an azimuth has told the direction; one that only numbers the channel has not.
  const isAzimuth = /^(\d{2,3}|[ns]\d+[ew])$/i.test(component ?? '');
  const vertical =
    !isAzimuth &&
    titles.some((title) => (saysVertical(title) || endsInVertical(title)) && !saysHorizontal(title));
  return { component: component ?? find(header, /\b(vertical)\b(?! array)/i)?.[0], vertical };
}

export function factsIn(written: Line[]): Facts {
  const header = written.map((line) => ({ ...line, text: plainLetters(line.text.slice(0, 300)) }));
  return {
    unit: unitIn(header),
    dt: stepAfter(header, STEP, false) ?? stepAfter(header, RATE, true),
    points: headerNumber(find(header, POINTS)?.[0]),
    ...componentIn(written),
  };
}
