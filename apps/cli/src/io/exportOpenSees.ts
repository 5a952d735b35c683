import { openSeesScript, scriptedAnalyses, type ScriptRequest } from '@spandrel/analyses';
import { badInput, isSpandrelError } from '@spandrel/base';
import { checkOutputFile, writeOutputFile } from '@spandrel/files';
import { scaledMotion } from '@spandrel/motions';
import { findStudy, readStudy, withStore } from '@spandrel/store';
import { caseName, hazardLevels, planVariant, type Study } from '@spandrel/study';
import { Option, type Command } from 'commander';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { wholeNumber } from './options';
import { commandRegistry } from './registry';

export interface OpenSeesOptions {
  out: string;
  opensees?: boolean;
  variant?: number;
  record?: string;
  level?: string;
  analysis?: ScriptRequest['analysis'];
}

const LANGUAGES = new Map<string, ScriptRequest['language']>([
  ['.tcl', 'tcl'],
  ['.py', 'python'],
]);

export function defineOpenSeesOptions(command: Command): Command {
  return command
    .option('--opensees', 'write one variant as an OpenSees script, to a .tcl or .py file')
    .option(
      '--variant <number>',
      'one variant alone, from 1 (for OpenSees, by default the first)',
      wholeNumber(1, 1e9),
    )
    .option('--record <name>', "the script's record, by name or by number from 1 (default: 1)")
    .option('--level <name>', "the script's level of hazard, in a study with several")
    .addOption(
      new Option('--analysis <name>', "the script's analysis (default: nrha if the study has it)").choices(
        scriptedAnalyses,
      ),
    );
}

/** The position of the level that is asked for. It may go unnamed only where it makes no difference. */
function levelIndex({ definition: { hazard } }: Study, analysis: string, wanted?: string): number {
  const levels = hazardLevels(hazard);
  const found = levels.findIndex(({ name }) => name === wanted);
  if (found >= 0) return found;
  const differs =
    levels.length > 1 && (analysis === 'nrha' || levels.some(({ analyses }) => analysis in analyses));
  if (wanted === undefined && !differs) return 0;
  if (!hazard.levels) throw badInput('The study has no levels; leave out --level.');
  throw badInput(`Give --level as one of ${levels.map(({ name }) => name).join(', ')}.`);
}

/** The position of a record's case. Records are numbered within their level. */
function caseIndex({ cases }: Study, level: string | undefined, wanted = '1'): number {
  const records = cases.filter((each) => each.level === level);
  const named = records.filter(({ name }) => name === wanted);
  const found = named.length === 1 ? named[0] : /^\d+$/.test(wanted) && records[Number(wanted) - 1];
  if (found) return cases.indexOf(found);
  if (records.length === 0) throw badInput('The study has no records; choose --analysis pushover.');
  const list = records.map(({ name }, i) => `${i + 1} ${name}`).join(', ');
  throw badInput(
    `The study has ${named.length ? 'more than one' : 'no'} record "${wanted}". Give a number: ${list}.`,
  );
}

/** An analysis that the study did not run is written with its default options. */
function buildRequest(study: Study, options: OpenSeesOptions): Omit<ScriptRequest, 'language'> {
  const { definition } = study;
  const { variant = 1, analysis = 'nrha' in definition.analyses || options.record ? 'nrha' : 'pushover' } =
    options;
  const variants = [...study.variants];
  const values = variants.at(variant - 1);
  if (!values) throw badInput(`There is no variant ${variant}; the study has ${variants.length}.`);
  if (analysis !== 'nrha' && options.record)
    throw badInput(`A ${analysis} has no record; leave out --record.`);
  const level = levelIndex(study, analysis, options.level);
  const levelName = definition.hazard.levels?.[level].name;
  const record = analysis === 'nrha' ? caseIndex(study, levelName, options.record) : undefined;
  const atHand = Object.entries(definition.analyses).filter(([name]) => definition.registry.find(name));
  const analyses = { [analysis]: {}, ...Object.fromEntries(atHand) };
  const { tasks, scales } = planVariant({ ...study, definition: { ...definition, analyses } }, values);
  const input = tasks.find(
    (task) => task.analysis.name === analysis && task.record === record && (task.level ?? level) === level,
  )?.input;
  // Names that begin with $ are kept for derived outputs, and are not the user's.
  const varied = Object.entries(values)
    .filter(([name]) => !name.startsWith('$'))
    .map(([name, value]) => `${name} = ${value}`);
  const about = { Study: study.name, Variant: [`${variant} of ${variants.length}`, ...varied].join(', ') };
  if (record === undefined) return { analysis, input, about };
  const { name, motion } = study.cases[record];
  return {
    analysis,
    input,
    motion: scaledMotion(motion, scales[record] ?? NaN),
    about: {
      ...about,
      Record: `${caseName({ record: name, level: levelName })}, scaled by ${scales[record]}`,
    },
  };
}

function writeScript(request: ScriptRequest): string {
  try {
    return openSeesScript(request);
  } catch (error) {
    if (!isSpandrelError(error, 'inadmissible')) throw error;
    throw badInput(`Variant ${request.about.Variant} has no model: ${error.message}.`);
  }
}

export async function exportOpenSees(
  name: string,
  options: OpenSeesOptions,
  command: Command,
): Promise<void> {
  const { out } = options;
  const language = LANGUAGES.get(extname(out).toLowerCase());
  if (!language) throw badInput(`${out}: an OpenSees script is a .tcl or .py file`);
  checkOutputFile(out);
  const registry = await commandRegistry(command);
  const study = await withStore(async ({ db }) => readStudy(db, await findStudy(db, name), registry));
  const request = { ...buildRequest(study, options), language };
  const script = writeScript(request);
  await writeOutputFile(out, (sink) => pipeline([script], sink));
  const { Variant, Record } = request.about;
  console.error(`${out}: the ${request.analysis} of variant ${Variant}${Record ? `, under ${Record}` : ''}`);
}
