// Numbers as spreadsheets of any country write them: 1,250.5 and 1.250,5 and 1 250,5.
import { badInput } from '@spandrel/base';

type Mark = '.' | ',';

const LEADING_NUMBER = /^[-+−]?[\d.,]*\d(?:[\s'’]\d{3}(?:[.,]\d+)?)*[.,]?/;
const FITS: Record<Mark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/,
  ',': /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/,
};

/** The decimal marks under which the number that starts a cell makes sense. */
function possibleMarks(text: string): Mark[] {
  const number = LEADING_NUMBER.exec(text)?.[0] ?? '';
  const digits =
    number.replace(/[^\d.,]/g, '') + (/^e[-+]?\d/i.test(text.slice(number.length)) ? '0000' : '');
  return (['.', ','] as const).filter((mark) => FITS[mark].test(digits));
}

/**
 * Rewrites a table's numbers with a decimal point and no grouping. Whether 1,250 is more than a thousand is settled by
 * the table's other numbers, or by its separator, or else it is refused.
 */
export function withDecimalPoints(
  cells: string[],
  separator: string | undefined,
  given?: Mark,
): (text: string) => string {
  const shown = new Set<Mark>();
  for (const marks of cells.map(possibleMarks)) if (marks.length === 1) shown.add(marks[0]);
  const settled = given ?? (shown.size === 1 ? [...shown][0] : undefined);
  const usual = shown.size > 0 || !separator ? undefined : separator === ';' ? ',' : '.';
  return (text) => {
    const number = LEADING_NUMBER.exec(text)?.[0];
    if (!number) return text;
    const marks = possibleMarks(text);
    const plain = !/[.,]/.test(number);
    const mark =
      marks.length === 1 || plain
        ? marks[0]
        : (settled ?? (usual && number.includes(usual) ? usual : undefined));
    if (marks.length === 0) throw badInput(`"${text}" is not a number`);
    if (!mark)
      throw badInput(
        `"${text}" could be read in two ways; give decimal: "." or decimal: "," beside the file's name`,
      );
    return (
      number.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.') + text.slice(number.length)
    );
  };
}
