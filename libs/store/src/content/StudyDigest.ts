import { sortedJsonWriter } from '@spandrel/base';
import type { Layout } from '@spandrel/study';
import { createHash } from 'node:crypto';
import type { PlannedVariant } from '../queries/saveStudy';

/** A hash of all that decides a study's rows, given its results. */
export class StudyDigest {
  private readonly hash = createHash('sha256');
  private readonly sortedJson = sortedJsonWriter();

  constructor(layout: Layout) {
    this.hash.update(this.sortedJson(layout) as string);
  }

  add(variants: PlannedVariant[]): void {
    const texts = variants.map(({ values, scales, tasks }) =>
      this.sortedJson([values, scales, tasks.map(({ hash }) => hash).sort()]),
    );
    this.hash.update(texts.join(''));
  }

  end(): string {
    return this.hash.digest('hex');
  }
}
