import { badInput } from '@spandrel/base';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** The numbers on one line of a record file. */
export function numbersIn(line: string, lineNumber: number): number[] {
  return (line.match(/\S+/g) ?? []).map((word) => {
    if (NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);
    throw badInput(`line ${lineNumber}: "${word.slice(0, 30)}" is not a number`);
  });
}
