// Reads numbers as people type them. What is plain is read; what could mean two things becomes a question.

export interface Question {
  text: string;
  /** What to type for each meaning. */
  answers: string[];
}

export type Reading<T> = { value: T; question?: undefined } | { value?: T; question: Question };

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const SPACED = /^[-+]?[1-9]\d{0,2}(\s\d{3})+([.,]\d*)?$/;
const DECIMAL_COMMA = /^[-+]?\d*,\d+(e[-+]?\d+)?$/i;

/** The numbers that a text can mean: none, one, or two, as 1,250 does. */
function meanings(typed: string): number[] {
  const text = typed.trim().replace(/^[−–]/, '-');
  if (PLAIN.test(text)) return [Number(text)].filter(Number.isFinite);
  if (SPACED.test(text)) return [Number(text.replace(/\s/g, '').replace(',', '.'))];
  return [
    ...(GROUPED.test(text) ? [text.replaceAll(',', '')] : []),
    ...(DECIMAL_COMMA.test(text) ? [text.replace(',', '.')] : []),
  ].map(Number);
}

function whichOf(typed: string, answers: string[]): { question: Question } {
  return { question: { text: `What does ${typed.trim()} mean?`, answers } };
}

export interface NumberKind {
  whole?: boolean;
  min?: number;
  max?: number;
  /** It may be typed after the number. Where there is none, 90 % is 0.9. */
  unit?: string;
}

/** An empty box has no value. */
export function readNumber(typed: string, kind: NumberKind = {}): Reading<number | undefined> {
  const { whole, min = -Infinity, max = Infinity, unit = '' } = kind;
  const text = typed.trim();
  if (text === '') return { value: undefined };
  const refuse = (words: string): Reading<undefined> => ({ question: { text: words, answers: [] } });
  const suffix = [unit || (whole ? '' : '%')].find((each) => each && text.endsWith(each)) ?? '';
  const percent = suffix === '%' && !unit;
  const all = meanings(text.slice(0, text.length - suffix.length)).map((value) =>
    percent ? Number((value / 100).toPrecision(15)) : value,
  );
  // A count is not written with three decimals.
  const [value, other] = whole ? all.slice(0, 1) : all;
  if (other !== undefined) return whichOf(text, all.map(String));
  if (value === undefined) return refuse(`Type a number${unit && `, in ${unit}`}.`);
  if (whole && !Number.isInteger(value)) return refuse('Type a whole number.');
  if (value < min) return refuse(`The least is ${min}.`);
  return value > max ? refuse(`The most is ${max}.`) : { value };
}

/** A number, a number with a unit, or other text, which is left for the server to judge. */
export function readQuantity(typed: string): Reading<number | string> {
  const text = typed.trim();
  const [, figures = text, unit] = /^([-+−]?[\d.,\s]*\d)\s*((?![eE][-+]?\d)[\p{L}%°].*)$/u.exec(text) ?? [];
  const all = meanings(figures).map((value) => (unit ? `${value} ${unit}` : value));
  if (all.length > 1) return { value: text, ...whichOf(text, all.map(String)) };
  return { value: all.length === 0 || (unit && PLAIN.test(figures)) ? text : all[0] };
}

/** Splits at a separator, but not within brackets. */
function splitOutside(text: string, separator: RegExp): string[] {
  const depthAt = (end: number): number =>
    [...text.slice(0, end)].reduce(
      (depth, letter) => depth + +'([{'.includes(letter) - +')]}'.includes(letter),
      0,
    );
  const cuts = [...text.matchAll(separator)]
    .map(({ index }) => index)
    .filter((index) => depthAt(index) === 0);
  return [-1, ...cuts].map((cut, i) => text.slice(cut + 1, cuts[i]).trim()).filter(Boolean);
}

/** A list's items as they were typed. Where semicolons or spaces follow some items, a comma between digits separates nothing. */
export function readItems(typed: string): Reading<string[]> {
  const text = typed
    .trim()
    .replace(/^\[(.*)\]$/s, '$1')
    .trim();
  const separated = /;|,\s|,$/.test(text);
  const items = splitOutside(text, separated ? /;|(?<!\d),|,(?!\d)/g : /,/g);
  const single = separated || items.length < 2 ? undefined : readQuantity(text);
  if (single && (single.question || single.value !== text)) {
    const answers = single.question?.answers ?? [String(single.value)];
    return { value: [text], ...whichOf(text, [...answers, items.join(', ')]) };
  }
  const unclear = items.findIndex((item) => readQuantity(item).question);
  if (unclear < 0) return { value: items };
  const { text: words, answers } = readQuantity(items[unclear]).question as Question;
  const lists = answers.map((answer) => items.with(unclear, answer).join(', '));
  return { value: items, question: { text: words, answers: lists } };
}
