import type { Answers } from '../api/client';

/** The study that a part of the page learns from. */
export interface Subject {
  study: string;
  layout: Answers['studies']['layout'];
}
