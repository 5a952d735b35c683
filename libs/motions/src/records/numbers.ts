// Numbers as Fortran and spreadsheets write them.
import { badInput } from '@spandrel/base';
import type { Line } from './lines';

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
/** Fortran drops the E from an exponent of three digits. */
const BARE_EXPONENT = /^([-+]?\d*\.\d+)([-+]\d{3})$/;
const LONGEST_WORD = 40;

/** Fixed-width numbers may touch. They have equally many decimals and exponent digits, which the last one shows. */
function untouched(word: string): string[] | undefined {
  const tail = /^\.(\d*)([ed][-+]?(\d+))?$/i.exec(word.slice(word.lastIndexOf('.')));
  if (!tail) return undefined;
  const exponent = tail[2] ? `[ed][-+]?\\d{${tail[3].length}}` : '';
  const pieces = word.match(new RegExp(`[-+]?\\d*\\.\\d{${tail[1].length}}${exponent}`, 'giy'));
  if (pieces?.join('') === word) return pieces;
  const bySign = word.split(/(?<![ed])(?=[-+])/i);
  return bySign.every((piece) => piece.includes('.')) ? bySign : undefined;
}

/** The numbers in a word, as text; undefined if it is anything else. */
export function numbersInWord(word: string): string[] | undefined {
  if (word.length <= LONGEST_WORD && NUMBER.test(word)) return [word];
  if (/\d{400}/.test(word)) return undefined;
  const plain = word.replaceAll('−', '-');
  const pieces =
    NUMBER.test(plain) || BARE_EXPONENT.test(plain)
      ? [plain.replace(BARE_EXPONENT, '$1e$2')]
      : untouched(plain);
  return pieces?.every((piece) => NUMBER.test(piece)) ? pieces : undefined;
}

export function wordsToNumbers(words: string[], line: Line): string[] {
  return words.flatMap((word) => {
    const numbers = numbersInWord(word);
    if (numbers) return numbers;
    throw badInput(
      `line ${line.number}: ${word ? `"${word.slice(0, 30)}" is not a number` : 'a cell is empty'}`,
    );
  });
}

export function parseValue(number: string): number {
  const value = Number(number);
  return Number.isNaN(value) ? Number(number.replace(/d/i, 'e')) : value;
}

/** The words of a line in a block of numbers. A comma is a decimal mark unless the line has points. */
function splitWords({ text }: Line): string[] {
  return (text.includes('.') ? text : text.replaceAll(',', '.')).match(/[^\s;,"]+/g) ?? [];
}

export function isNumeric(line: Line): boolean {
  return splitWords(line).every(numbersInWord);
}

/** All the numbers on some lines, as text. */
export function numbersOn(lines: Line[]): string[] {
  return lines.flatMap((line) => wordsToNumbers(splitWords(line), line));
}

/** Refuses a last number that stops short of the form that all those before it share, such as .123 after .1234E-02. */
export function checkLastNumber(numbers: string[], line: Line | undefined): void {
  const formOf = (number: string): string =>
    number
      .replace(/^[-+]?\d*/, '')
      .replace(/\d/g, '0')
      .replace('+', '-');
  // Programs that write fixed decimals often write zero short, and records often end at zero.
  if (/^\+?[0.]+$/.test(numbers.at(-1) ?? '')) return;
  const [last, ...before] = numbers.slice(-200).reverse().map(formOf);
  // Only a long run of equal decimals is no accident.
  if (before.length < (/[ed]/i.test(before[0] ?? '') ? 2 : 30) || before.some((form) => form !== before[0]))
    return;
  if (last !== before[0] && before[0].startsWith(last))
    throw badInput(
      `line ${line?.number}: it is cut off in the middle of its last number, "${numbers.at(-1)}"`,
    );
}

export function checkCount(held: number, promised: number): void {
  if (held < promised)
    throw badInput(`it is cut off: its header promises ${promised} points, but it holds ${held}`);
  if (held > promised)
    throw badInput(`its header promises ${promised} points, but it holds ${held}; correct one or the other`);
}

/** Exactly as many numbers as a header promises. Zeros that only fill the last line are dropped. */
export function readBlock(lines: Line[], promised: number): number[] {
  // A closing remark such as *** End of data *** has no digit.
  const data = lines.slice(0, lines.findLastIndex(({ text }) => /\d/.test(text)) + 1);
  const numbers = numbersOn(data);
  const values = numbers.map(parseValue);
  const surplus = values.slice(promised);
  const padded = surplus.length < numbersOn(data.slice(-1)).length && surplus.every((value) => value === 0);
  checkCount(padded ? values.length - surplus.length : values.length, promised);
  checkLastNumber(numbers.slice(0, promised), data.at(-1));
  return values.slice(0, promised);
}
