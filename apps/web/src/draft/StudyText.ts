import { isCollection, isMap, isScalar, parse, parseDocument, stringify, type Document } from 'yaml';
import { readItems, readQuantity, type Reading } from '../text/readTyped';
import { keepComments } from './keepComments';

export type Path = (string | number)[];

const STYLE = { lineWidth: 0 };

/** What is typed in a box, as a study file would read it. Anything that is not a number or a list stays text. */
export function readTyped(typed: string): Reading<unknown> {
  const text = typed.trim();
  if (text === '') return { value: undefined };
  if (text === 'true' || text === 'false') return { value: text === 'true' };
  if (!/^[[{]/.test(text)) return readQuantity(text);
  if (/^\[[^[{"']*\]$/.test(text)) {
    const { value, question } = readTypedList(text);
    if (!question) return { value };
    return { value: text, question: { ...question, answers: question.answers.map((list) => `[${list}]`) } };
  }
  try {
    return { value: parse(text, { logLevel: 'error' }) };
  } catch {
    return { value: text };
  }
}

export function parseTyped(text: string): unknown {
  return readTyped(text).value;
}

/** An item that is in question stays text, which the server refuses. */
export function readTypedList(text: string): Reading<unknown[]> {
  const items = readItems(text);
  const value = (items.value ?? []).map((item) =>
    items.question && item.includes(',') ? item : parseTyped(item),
  );
  return { ...items, value };
}

/** With brackets around a list that holds lists, whose own would otherwise be taken for those. */
export function listText(list: unknown[]): string {
  const text = list.map(boxText).join(', ');
  return list.some(Array.isArray) ? `[${text}]` : text;
}

export function boxText(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object'
    ? stringify(value, { ...STYLE, collectionStyle: 'flow' }).trim()
    : String(value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * A study file, which the form reads and changes in place. Since the file is the only state, its comments and
 * whatever the form does not show are kept.
 */
export class StudyText {
  private readonly document: Document;
  private readonly content: unknown;
  /** Why the form cannot show it. */
  readonly fault?: string;

  constructor(readonly source: string) {
    // As the server does, it takes no-break spaces that indent or separate for plain ones.
    const plain = source.replace(/^[ \u00a0-]+|[:,{[][ \u00a0]+/gm, (spaces) =>
      spaces.replaceAll('\u00a0', ' '),
    );
    this.document = parseDocument(plain, { merge: true, logLevel: 'error' });
    try {
      this.fault = this.document.errors[0]?.message;
      this.content = this.document.toJS() ?? {};
      if (!isRecord(this.content)) this.fault ??= 'A study file is a set of keys and values.';
    } catch (error) {
      this.fault ??= (error as Error).message;
    }
  }

  get(path: Path): unknown {
    return this.asWritten(path).reduce(
      (node, key) =>
        typeof node === 'object' && node && Object.hasOwn(node, key) ? node[key as never] : undefined,
      this.content,
    );
  }

  /** The file with one value set, or removed together with any set of keys that this leaves empty. */
  with(path: Path, value: unknown): StudyText {
    const document = this.document.clone();
    const keys = this.asWritten(path);
    // What stands in the way, such as a single word or an alias, gives place to a collection.
    for (let depth = 1; depth < keys.length; depth++) {
      const outer = keys.slice(0, depth);
      if (isCollection(document.getIn(outer, true))) continue;
      const held = this.get(outer);
      const empty = typeof keys[depth] === 'number' ? [] : {};
      document.setIn(outer, document.createNode(typeof held === 'object' && held ? held : empty));
    }
    if (value === undefined) {
      do document.deleteIn(keys);
      while (
        keys.pop() !== undefined &&
        typeof keys.at(-1) === 'string' &&
        isEmptyMap(document.getIn(keys, true))
      );
    } else if (typeof value !== 'object' && isScalar(document.getIn(keys, true))) {
      // The node is kept for its comment, but not for its way of writing the old value.
      Object.assign(document.getIn(keys, true) as object, {
        value,
        type: undefined,
        format: undefined,
        minFractionDigits: undefined,
      });
    } else {
      const node = document.createNode(value, { flow: true });
      keepComments(document.getIn(keys, true), node);
      document.setIn(keys, node);
    }
    return new StudyText(document.toString(STYLE));
  }

  /** A design's field may be written under one dotted key, and a level's name as a number. */
  private asWritten(path: Path): Path {
    if (path[1] === 'levels' && this.document.hasIn([...path.slice(0, 2), Number(path[2])]))
      return path.with(2, Number(path[2]));
    const dotted = [path[0], path.slice(1).join('.')];
    return path.length > 2 && path[0] === 'design' && this.document.hasIn(dotted) ? dotted : [...path];
  }
}

function isEmptyMap(node: unknown): boolean {
  return isMap(node) && node.items.length === 0;
}

/** What each part of the form is given. */
export interface Editing {
  text: StudyText;
  set(path: Path, value: unknown): void;
}
