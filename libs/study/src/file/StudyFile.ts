import { badInput, isSpandrelError, MOST, type Path } from '@spandrel/base';
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseDocument,
  Parser,
  visit,
  type Document,
} from 'yaml';
import { findUnstorable } from '../unstorable';

/** Text from a web page has no-break spaces, which YAML takes for letters even where they indent or separate. */
function withPlainSpaces(text: string): string {
  return text.replace(/^[ \u00a0-]+|[:,{[][ \u00a0]+/gm, (spaces) => spaces.replaceAll('\u00a0', ' '));
}

/** A study file's YAML or JSON, which remembers where each value was written. */
export class StudyFile {
  readonly content: unknown;
  private readonly text: string;
  private readonly document: Document;
  private readonly lines = new LineCounter();

  constructor(
    private readonly name: string,
    written: string,
  ) {
    const text = (this.text = withPlainSpaces(written));
    this.checkSize(text);
    const unstorable = findUnstorable(text);
    if (unstorable) this.refuse(unstorable.at, unstorable.cause);
    // The library's own check for repeated keys takes time as the square of their number.
    this.document = parseDocument(text, {
      prettyErrors: false,
      merge: true,
      logLevel: 'error',
      uniqueKeys: false,
    });
    const [error] = this.document.errors;
    if (error?.code === 'MULTIPLE_DOCS') this.refuse(error.pos[0], 'a file holds one study; remove the ---');
    if (error && text.startsWith('```', error.pos[0])) this.refuse(error.pos[0], 'remove the lines of ```');
    if (error) this.refuse(error.pos[0], error.message);
    this.checkEscapes();
    this.checkKeys();
    try {
      this.content = this.document.toJS({ maxAliasCount: 10 * MOST.aliases });
    } catch (cause) {
      this.refuse(0, (cause as Error).message);
    }
    this.checkExpansion();
  }

  /** The same error, naming this file, the line and the field, if it is about a field. */
  locate(error: unknown): unknown {
    if (!isSpandrelError(error) || !error.path) return error;
    const field = error.path.length ? `${error.path.join('.')}: ` : '';
    return badInput(`${this.place(this.offsetOf(error.path))}: ${field}${error.message}`);
  }

  /** Lists such as [1,250, 1,500], whose commas YAML all takes for separators, though the spacing says otherwise. */
  doubts(): string[] {
    const doubts: string[] = [];
    visit(this.document, {
      Seq: (_, { flow, items, range }) => {
        if (!flow || !range || !items.every(isScalar)) return;
        const list = this.text.slice(range[0], range[1]);
        const joined = /\d+,\d+/.exec(list);
        if (joined && /,\s/.test(list) && !/["'#]/.test(list))
          doubts.push(
            `${this.place(range[0])}: ${joined[0]} is read as two numbers; write one number with a decimal point and no comma`,
          );
      },
    });
    return doubts;
  }

  private place(offset: number): string {
    return `${this.name}:${Math.max(1, this.lines.linePos(offset).line)}`;
  }

  private refuse(offset: number, cause: string): never {
    throw badInput(`${this.place(offset)}: ${cause}`);
  }

  /** Counts lines, nesting and aliases token by token, before any document is built. */
  private checkSize(text: string): void {
    if (text.length > MOST.studyCharacters)
      this.refuse(
        0,
        `a study file has at most ${MOST.studyCharacters} characters; put a long table of variants in a CSV file`,
      );
    const parser = new Parser(this.lines.addNewLine);
    this.lines.addNewLine(0);
    let aliases = 0;
    for (const token of new Lexer().lex(text)) {
      Array.from(parser.next(token));
      if (parser.stack.length > MOST.nesting)
        this.refuse(parser.offset, `it is nested more than ${MOST.nesting} deep`);
      if (token[0] === '*' && ++aliases > MOST.aliases)
        this.refuse(parser.offset, `it has more than ${MOST.aliases} aliases`);
    }
  }

  /** Between double quotes, \0 and \ud800 stand for such characters too, in a key as in a value. */
  private checkEscapes(): void {
    visit(this.document, {
      Scalar: (_, { value, range }) => {
        const cause = typeof value === 'string' && findUnstorable(value)?.cause;
        if (cause)
          this.refuse(range?.[0] ?? 0, `${cause} (between double quotes, a backslash starts an escape)`);
      },
    });
  }

  private checkKeys(): void {
    visit(this.document, {
      Map: (_, { items }) => {
        const seen = new Set<unknown>();
        for (const { key } of items) {
          if (!isScalar(key)) continue;
          if (seen.has(key.value))
            this.refuse(key.range?.[0] ?? 0, `Map keys must be unique; "${key.value}" is given twice`);
          seen.add(key.value);
        }
      },
    });
  }

  private checkExpansion(): void {
    let values = 0;
    const count = (value: unknown, depth: number): void => {
      if (++values > MOST.studyValues || depth > MOST.nesting)
        this.refuse(
          0,
          `with its aliases written out, it has more than ${MOST.studyValues} values or ${MOST.nesting} levels`,
        );
      if (typeof value === 'object' && value) for (const each of Object.values(value)) count(each, depth + 1);
    };
    count(this.content, 0);
  }

  /** Where a field starts or, if it is not written, the nearest one that holds it. Keys may be nested or dotted. */
  private offsetOf(path: Path): number {
    const search = (node: unknown, rest: string, offset: number): { rest: string; offset: number } => {
      const children = isMap(node)
        ? node.items.map(({ key, value }) => ({ key: isScalar(key) ? key.value : '', start: key, value }))
        : (isSeq(node) ? node.items : []).map((value, key) => ({ key, start: value, value }));
      return children
        .filter(({ key }) => rest.startsWith(`${key}.`))
        .map(({ key, start, value }) =>
          search(value, rest.slice(`${key}.`.length), (isNode(start) && start.range?.[0]) || offset),
        )
        .reduce((best, next) => (next.rest.length < best.rest.length ? next : best), { rest, offset });
    };
    return search(this.document.contents, `${path.join('.')}.`, 0).offset;
  }
}
