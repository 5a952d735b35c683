// Runs an analysis to a stated outcome. Nothing here throws.
import { inadmissible } from '@spandrel/base';
import type { Motion } from '@spandrel/motions';
import {
  statuses,
  type Analysis,
  type CaseOutcome,
  type Curves,
  type Findings,
  type Status,
} from './Analysis';
import { isRefusal } from './analysisInput';

/** Only an `ok` outcome has outputs and curves, and all its outputs are finite. */
export interface Outcome {
  status: Status;
  reason: string;
  outputs: Record<string, number>;
  curves: Curves;
}

function failed(error: unknown): Outcome {
  const { code, message = error } = Object(error);
  return {
    status: statuses.find((status) => status === code && status !== 'ok') ?? 'error',
    reason: String(message),
    outputs: {},
    curves: {},
  };
}

function succeeded({ outputs, curves, remark = '' }: Findings): Outcome {
  const broken = Object.keys(outputs).find((name) => !Number.isFinite(outputs[name]));
  if (broken) return failed(`${broken} came out as ${outputs[broken]}`);
  return { status: 'ok', reason: remark, outputs, curves };
}

function attempt(input: unknown, run: () => Findings | Promise<Findings>): Outcome | Promise<Outcome> {
  try {
    if (isRefusal(input)) throw inadmissible(input.inadmissible);
    const findings = run();
    return findings instanceof Promise ? findings.then(succeeded, failed) : succeeded(findings);
  } catch (error) {
    return failed(error);
  }
}

/** The outcome is a promise only where the analysis gives one, which no built-in analysis does. */
export function evaluate(analysis: Analysis, input: unknown, motion?: Motion): Outcome | Promise<Outcome> {
  return attempt(input, () => analysis.run(input, motion));
}

/** An error may be retried and an inadmissible design has no data, so a summary then ends as they did. */
export function evaluateSummary(
  { name, summary }: Analysis,
  input: unknown,
  cases: CaseOutcome[],
): Outcome | Promise<Outcome> {
  for (const code of ['error', 'inadmissible'])
    if (cases.some(({ status }) => status === code)) return failed({ code, message: '' });
  return summary ? attempt(input, () => summary.run(input, cases)) : failed(`${name} has no summary`);
}
