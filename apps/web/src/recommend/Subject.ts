import type { Layout } from '@spandrel/study';

/** The study that a part of the page learns from. */
export interface Subject {
  study: string;
  layout: Layout;
}
