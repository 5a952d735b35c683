import { badInput, type Quantity } from '@spandrel/base';
import type { Coefficients, Fit, PlacedCase } from '@spandrel/learning';
import { findCoefficients, parseRule, tally, type Rule } from '@spandrel/learning';
import { readResults, readStoredDefinition, type Queries, type StoredStudy } from '@spandrel/store';
import {
  caseName,
  createScope,
  inputColumns,
  inputValues,
  runsAt,
  type Layout,
  type Measure,
} from '@spandrel/study';
import { inThread, type ThreadSetting } from './inThread';
import { measuresNamed } from './measuresNamed';

export const DEFAULT_PROBABILITY = 0.9;
/** Codes ask for this many records before they trust even a mean. */
const FEWEST_RECORDS = 7;

export interface Calibration extends Fit {
  rule: string;
  output: Quantity;
  probability: number;
  /** The runs that gave no figure, by status; `incomplete` if one ended `ok` without a value that the rule reads. */
  leftOut: Record<string, number>;
  notes: string[];
}

export interface CalibrationOptions extends ThreadSetting {
  /** Such as `pierShear <= a * momentCapacity / height`. */
  rule: string;
  /** That the rule holds for a design under a record. */
  probability?: number;
  /** Where the fit starts; 1 by default. A coefficient with a longer name than a letter must be here. */
  start?: Coefficients;
  seed?: number;
}

function notesOn(
  { records }: Layout,
  fit: Fit,
  leftOut: Record<string, number>,
  probability: number,
): string[] {
  const failed = (leftOut.collapsed ?? 0) + (leftOut['not-converged'] ?? 0) + (leftOut.error ?? 0);
  const { value, high } = fit.heldOutCoverage;
  const count = new Set(records.map(({ name }) => name)).size;
  const percent = (share: number): string => `${Number((100 * share).toFixed(1))} %`;
  return [
    failed > 0 &&
      `${failed} runs collapsed or failed, and have no value to fit. If they all broke the rule, its held-out coverage is ${percent((value * fit.runs) / (fit.runs + failed))}.`,
    fit.runs * Math.min(probability, 1 - probability) < 5 - 1e-9 &&
      `${fit.runs} runs are too few to place a ${percent(probability)} bound well: fewer than five lie beyond it.`,
    high < probability && `The rule holds less often than the ${percent(probability)} asked for.`,
    count > 0 &&
      count < FEWEST_RECORDS &&
      `The study has ${count === 1 ? 'one record' : `${count} records`}, so the scatter leaves out much of that between earthquakes.`,
    records.some(({ synthetic }) => synthetic) &&
      'Some of the motions are synthetic. Calibrate on real records.',
  ].filter((note) => note !== false);
}

/** The runs that give all that a rule reads, the names that it reads, and the other runs by status. */
async function readCases(
  db: Queries,
  study: StoredStudy,
  rule: Rule,
  { subjects, registry }: { subjects: Measure[] } & Pick<ThreadSetting, 'registry'>,
): Promise<{ cases: PlacedCase[]; read: string[]; leftOut: Calibration['leftOut'] }> {
  const definition = { ...(await readStoredDefinition(db, study.id)), registry };
  const outputs = new Set(study.layout.outputs.map((output) => output.name));
  const finished: PlacedCase[] = [];
  const leftOut: string[] = [];
  for await (const { position, values, runs } of readResults(db, study)) {
    const scope = createScope(definition, values);
    for (const run of subjects.flatMap(({ level }) => runsAt(runs, level))) {
      const { status, outputs: given } = run;
      const known = rule.expression.names
        .map((each) => [each, outputs.has(each) ? given[each] : scope(each)])
        .filter(([, value]) => value !== undefined);
      if (status !== 'ok') leftOut.push(status);
      else
        finished.push({
          position,
          values: inputValues(inputColumns(study.layout), values),
          record: caseName(run) || undefined,
          actual: given[subjects[0].output],
          known: Object.fromEntries(known),
        });
    }
  }
  if (finished.length === 0) throw badInput(`No run of ${study.name} has ended "ok".`);
  const read = rule.expression.names.filter(
    (each) => outputs.has(each) || finished.some(({ known }) => Object.hasOwn(known, each)),
  );
  const cases = finished.filter(
    ({ actual, known }) => actual !== undefined && read.every((each) => each in known),
  );
  return {
    cases,
    read,
    leftOut: tally([...leftOut, ...Array<string>(finished.length - cases.length).fill('incomplete')]),
  };
}

/** Fits a design rule's coefficients to a study's results, each variant under each record being one case. */
export async function calibrate(
  db: Queries,
  study: StoredStudy,
  options: CalibrationOptions,
): Promise<Calibration> {
  const { rule: text, probability = DEFAULT_PROBABILITY, seed = 1 } = options;
  if (!(probability > 0 && probability < 1))
    throw badInput(`The probability must be between 0 and 1, such as 0.9; found ${probability}.`);
  const rule = parseRule(text);
  const subjects = measuresNamed(study.layout, rule.output);
  const [{ output, unit }] = subjects;
  const { name, label } =
    subjects.length > 1
      ? (study.layout.outputs.find((each) => each.name === output) ?? subjects[0])
      : subjects[0];
  const { cases, read, leftOut } = await readCases(db, study, rule, { ...options, subjects });
  const start = findCoefficients(rule, read, study.layout, options.start ?? {});

  const fit = await inThread(
    (thread) => thread.call('calibrateRule', { text, cases, start, probability, seed }),
    options,
  );
  const notes = notesOn(study.layout, fit, leftOut, probability);
  if (subjects.length > 1)
    notes.push(`The runs of all levels are pooled. Write ${subjects[0].name} to fit one level alone.`);
  return { rule: text, output: { name, label, unit }, probability, ...fit, leftOut, notes };
}
