/** A number, a word of ours, or a list. A user's text never is one. */
export type Value = number | string | Value[];

/** What OpenSees's Tcl and Python interpreters both understand. */
export type Statement =
  | { comment: string }
  | { variable: string; value: Value }
  /** An argument in a list of its own names a variable that holds a list of numbers. */
  | { command: string; args: (number | string | [string])[]; body?: Statement[] };

export function command(
  name: string,
  ...args: (number | string | [string])[]
): Statement & { command: string } {
  return { command: name, args };
}

export function variables(values: Record<string, Value>): Statement[] {
  return Object.entries(values).map(([variable, value]) => ({ variable, value }));
}

/** For one kind of building: what measures it, and each analysis. */
export interface Procedures {
  measuring: string;
  nrha: string;
  pushover: string;
}

/** The procedures read the variables that the statements set. */
export interface Language {
  opening: string;
  write: (statement: Statement) => string;
  /** Finds the modes, and defines how to apply gravity, take a step and report. */
  preparation: string;
  /** Defines how to start a response history, and its step. */
  shaking: string;
  row: Procedures;
  plan: Procedures;
}

const ITEMS_A_LINE = 8;

/** A long list goes over several lines. */
export function wrapped(items: string[], separator: string): string {
  if (items.length <= ITEMS_A_LINE) return items.join(`${separator} `);
  const lines = items.map((item, i) => (i % ITEMS_A_LINE === 0 ? '\n    ' : ' ') + item);
  return `${lines.join(separator)}\n`;
}

/** A user's text for a comment: quoted, on one line, and with nothing that could end or continue the comment. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.codePointAt(0)?.toString(16).padStart(4, '0')}`,
  );
}
