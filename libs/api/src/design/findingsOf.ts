import type { Output } from '@spandrel/analyses';
import { judgeLimit, meanOutput, type Layout, type Limit, type Run } from '@spandrel/study';

export interface Finding extends Output {
  analysis: string;
  /** Over the records. There is none unless every record gives a value. */
  mean?: number;
  limits: (Limit & { value?: number; met: boolean })[];
}

/** Each output of a variant, judged against its limits. */
export function findingsOf({ outputs, limits }: Layout, runs: Run[]): Finding[] {
  return outputs.map((output) => ({
    ...output,
    mean: meanOutput(runs, output.name),
    limits: limits
      .filter((limit) => limit.output === output.name)
      .map((limit) => ({ ...limit, ...judgeLimit(runs, limit) })),
  }));
}
