import { SpandrelError } from '@spandrel/base';
import type { Motion } from '@spandrel/motions';
import type { Analysis, Curves } from './Analysis';

/** Where a row's analyses end differently, the status latest in this list stands for the row. */
export const statuses = ['ok', 'inadmissible', 'collapsed', 'not-converged', 'error'] as const;

export type Status = (typeof statuses)[number];

/** Only an `ok` outcome has outputs and curves, and all its outputs are finite. */
export interface Outcome {
  status: Status;
  reason: string;
  outputs: Record<string, number>;
  curves: Curves;
}

/** Runs an analysis to a stated outcome. It never throws. */
export function evaluate(analysis: Analysis, input: unknown, motion?: Motion): Outcome {
  try {
    const { outputs, curves, remark = '' } = analysis.run(input, motion);
    const broken = Object.keys(outputs).find((name) => !Number.isFinite(outputs[name]));
    if (broken) throw new Error(`${broken} came out as ${outputs[broken]}`);
    return { status: 'ok', reason: remark, outputs, curves };
  } catch (error) {
    const code = error instanceof SpandrelError ? error.code : undefined;
    return {
      status: statuses.find((status) => status === code) ?? 'error',
      reason: error instanceof Error ? error.message : String(error),
      outputs: {},
      curves: {},
    };
  }
}
