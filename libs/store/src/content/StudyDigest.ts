import type { Layout } from '@spandrel/study';
import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';
import type { PlannedVariant } from '../queries/saveStudy';

/** A hash of all that decides a study's rows, given its results. */
export class StudyDigest {
  private readonly hash = createHash('sha256');

  constructor(layout: Layout) {
    this.hash.update(stringify(layout));
  }

  add(variants: PlannedVariant[]): void {
    for (const { values, scales, tasks } of variants)
      this.hash.update(stringify([values, scales, tasks.map(({ hash }) => hash).sort()]));
  }

  end(): string {
    return this.hash.digest('hex');
  }
}
