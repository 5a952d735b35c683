// What the server tells of a study that is being written.
import type { Answers } from '../api/client';

type Faulty = Extract<Answers['drafts']['estimate'], { fault: string }>;

export type Catalogue = Answers['drafts']['catalogue'];
export type Estimate = Exclude<Answers['drafts']['estimate'], { fault: string }>;
export type Workload = Exclude<Answers['drafts']['workload'], { fault: string }>;
export type FieldFault = Faulty['faults'][number];

/** Its message gives the first fault, with its line in the study file. */
export class DraftError extends Error {
  readonly faults: FieldFault[];

  constructor({ fault, faults }: Faulty) {
    super(fault);
    this.faults = faults;
  }
}

export function unlessFault<T extends object>(answer: T): Exclude<T, { fault: string }> {
  if ('fault' in answer) throw new DraftError(answer as T & Faulty);
  return answer as Exclude<T, { fault: string }>;
}
