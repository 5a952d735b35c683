import { badInput, SpandrelError, type Path } from '@spandrel/base';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';

/** A study file's YAML or JSON, which remembers where each value was written. */
export class StudyFile {
  readonly content: unknown;
  private readonly document: Document;
  private readonly lines = new LineCounter();

  constructor(
    private readonly name: string,
    text: string,
  ) {
    this.document = parseDocument(text, {
      lineCounter: this.lines,
      prettyErrors: false,
      merge: true,
      logLevel: 'error',
    });
    const [error] = this.document.errors;
    if (error) throw badInput(`${this.place(error.pos[0])}: ${error.message}`);
    try {
      this.content = this.document.toJS();
    } catch (cause) {
      throw badInput(`${this.place(0)}: ${(cause as Error).message}`);
    }
  }

  /** The same error, naming this file, the line and the field, if it is about a field. */
  locate(error: unknown): unknown {
    if (!(error instanceof SpandrelError) || !error.path) return error;
    const field = error.path.length ? `${error.path.join('.')}: ` : '';
    return badInput(`${this.place(this.offsetOf(error.path))}: ${field}${error.message}`);
  }

  private place(offset: number): string {
    return `${this.name}:${Math.max(1, this.lines.linePos(offset).line)}`;
  }

  /** Where a field starts or, if it is not written, the nearest one that holds it. */
  private offsetOf(path: Path): number {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const key of path) {
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
        : undefined;
      const start: unknown = isSeq(node) ? node.items[Number(key)] : pair?.key;
      if (!isNode(start)) break;
      offset = start.range?.[0] ?? offset;
      node = pair ? pair.value : start;
    }
    return offset;
  }
}
