// What the server tells of a study that is being written.
import type { Answers } from '../api/client';

type Fault = { fault: string };

export type Catalogue = Answers['drafts']['catalogue'];
export type Estimate = Exclude<Answers['drafts']['estimate'], Fault>;
export type Workload = Exclude<Answers['drafts']['workload'], Fault>;

export function unlessFault<T extends object>(answer: T): Exclude<T, Fault> {
  if ('fault' in answer) throw new Error(String(answer.fault));
  return answer as Exclude<T, Fault>;
}
