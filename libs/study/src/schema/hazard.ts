import { badInput, count, measure, MOST, type Path } from '@spandrel/base';
import {
  combinations,
  correctionSchema,
  pointsSchema,
  spectrumSchema,
  type Spectrum,
} from '@spandrel/motions';
import { z } from 'zod';
import { isZipName } from '../fileNames';
import { tableFileSchema, type TableFile } from './variation';

const scale = measure('Factor on the accelerations')
  .refine((factor) => factor !== 0, 'a scale of zero leaves no motion')
  .default(1);

const component = z.union([z.string().min(1), z.number()]);

const pairs = z
  .boolean()
  .optional()
  .describe('Whether components are paired; by default, they are for a core in plan');

const reading = {
  component: z
    .union([component, z.array(component).min(1)])
    .optional()
    .describe('Channel, by name or number; a list of them; or `horizontal`'),
  dt: measure('Time step, where the file states none', 's').positive().max(1).optional(),
  unit: z.string().optional().describe('Unit, where the file states none: g, m/s2, cm/s2, gal, mm/s2, in/s2'),
  sheet: z.string().optional().describe('Worksheet of an xlsx file, where several hold records'),
  ...correctionSchema.shape,
  scale,
};

const path = z.string().min(1);
const recordFile = z.strictObject({
  file: path.describe('A file, a zip or a pattern, relative to the study file'),
  ...reading,
  pairs,
});
const folder = z.strictObject({ folder: path.describe('A folder or a zip of records'), ...reading, pairs });
const side = (axis: string): z.ZodType<string | Omit<FileEntry, 'scale'>> =>
  z
    .union([path, z.strictObject({ file: path.describe('Its file'), ...reading }).omit({ scale: true })])
    .describe(`The component along ${axis}`);
const pair = z.strictObject({ x: side('x'), y: side('y'), ...reading }).omit({ component: true });
const synthetic = z.strictObject({
  synthetic: count('Number of motions matched to the spectrum', 100),
  seed: z.int32().default(1).describe('Seed of the noise'),
  scale,
  pairs,
});
const entry = z.union([recordFile, folder, pair, synthetic, path]);

const site = tableFileSchema.partial().extend({ code: z.literal('site'), points: pointsSchema.optional() });

const target = measure("Acceleration to scale to; by default the spectrum's", 'g')
  .positive()
  .max(20)
  .optional();
const period = measure("Period to scale at; by default each variant's T1", 's').min(0.02).max(20).optional();

const combine = z
  .enum(combinations)
  .optional()
  .describe("How a pair's two spectra make one; by default `geomean`, or a suite's rule");

const scaling = z.discriminatedUnion('method', [
  z.strictObject({
    method: z.literal('pga').describe('Scale to a PGA, to Sa(T1), or as a suite'),
    target,
    combine,
  }),
  z.strictObject({ method: z.literal('sa'), target, period, combine }),
  z.strictObject({
    method: z.literal('suite'),
    rule: z
      .enum(['asce7', 'asce7-22', 'ec8', 'tbdy2018'])
      .optional()
      .describe("Whose rule; by default the spectrum's code"),
    period,
    from: measure('Start of the range of periods, over T1').min(0.01).optional(),
    to: measure('End of the range of periods, over T1').positive().max(10).optional(),
    share: measure('Share of the spectrum that the mean must reach').positive().max(3).optional(),
    best: count('Number of records to keep, those of the best shape', MOST.records).optional(),
    mostFactor: measure('The largest factor that `best` allows on a record').positive().optional(),
    combine,
  }),
]);

const spectrum = z.discriminatedUnion('code', [...spectrumSchema.options, site]).optional();
const records = z.union([z.array(entry).max(MOST.records), entry]);
const angles = z
  .array(measure('Angles at which each pair is run, anticlockwise', 'deg').min(-360).max(360))
  .min(1)
  .max(36)
  .refine(
    (all) => new Set(all.map((angle) => (angle + 360) % 360)).size === all.length,
    'an angle is given twice',
  )
  .optional();
const methods = ['pga', 'sa', 'suite'] as const;

export const levelSchema = z.strictObject({
  factor: measure('Factor on the spectrum and on the scaled records').positive().max(100).default(1),
  spectrum,
  records: records.optional().describe("The level's own records"),
  scaling: z
    .union([scaling, z.enum([...methods, 'none'])])
    .optional()
    .describe("The level's own scaling, or `none`"),
  angles,
  analyses: z
    .record(z.string(), z.record(z.string(), z.unknown()))
    .optional()
    .describe('Options that differ at this level, by analysis'),
});

const levels = z
  .record(z.string(), levelSchema)
  .refine((all) => Object.keys(all).length > 0, 'name at least one level')
  .refine((all) => Object.keys(all).length <= MOST.levels, `a study has at most ${MOST.levels} levels`)
  .superRefine((all, context) => {
    for (const name of Object.keys(all))
      if (!/^[\p{L}\d][\p{L}\d_.%/ -]{0,39}$/u.test(name))
        context.addIssue({
          code: 'custom',
          path: [name],
          message: "a level's name is up to 40 letters, digits, spaces and - _ . % /",
        });
  });

export const hazardSchema = z.strictObject({
  spectrum,
  records: records.default([]).describe('Records; a path alone is short for `file`'),
  scaling: z
    .union([scaling, z.enum(methods)])
    .optional()
    .describe('Scaling; a word alone is short for `method`'),
  angles,
  levels: levels
    .optional()
    .describe('Levels of hazard by name. Each takes from `hazard` what it does not set'),
});

export type Scaling = z.output<typeof scaling>;
export type FileEntry = z.output<typeof recordFile>;

export interface PairEntry {
  x: FileEntry;
  y: FileEntry;
  scale: number;
}

export interface Hazard {
  spectrum?: Spectrum;
  /** A folder is the pattern of all its files. */
  records: (FileEntry | PairEntry | z.output<typeof synthetic>)[];
  scaling?: Scaling;
  /** Degrees. */
  angles?: number[];
}

/** What a level sets for itself. */
export interface WrittenLevel extends Partial<Omit<Hazard, 'scaling'>> {
  name: string;
  factor: number;
  scaling?: Scaling | 'none';
  analyses?: Record<string, object>;
}

export type StudyHazard = Hazard & { levels?: WrittenLevel[] };

/** A site's spectrum that is still to be read from its file, for a level or else for the whole hazard. */
export interface SiteFile {
  table: TableFile;
  level?: string;
}

function fullEntries(written: z.output<typeof records>): Hazard['records'] {
  return [written].flat().map((each) => {
    if (typeof each === 'string') return { file: each, scale: 1 };
    if ('x' in each) {
      const { x, y, scale, ...shared } = each;
      const full = (given: typeof x): FileEntry => ({
        ...shared,
        ...(typeof given === 'string' ? { file: given } : given),
        scale: 1,
      });
      return { x: full(x), y: full(y), scale };
    }
    if (!('folder' in each)) return each;
    const { folder, ...rest } = each;
    const bare = folder.replace(/[\\/]$/, '');
    return { file: isZipName(bare) ? bare : `${bare}/*`, ...rest };
  });
}

function fullScaling(written?: Scaling | Scaling['method']): Scaling | undefined {
  return typeof written === 'string' ? { method: written } : written;
}

export function spectrumPath(level?: string): Path {
  return ['hazard', ...(level === undefined ? [] : ['levels', level]), 'spectrum'];
}

/** The hazard without its shorthands. A site's spectrum in a file has no points until that is read. */
export function expandHazard(written: z.output<typeof hazardSchema>): {
  hazard: StudyHazard;
  sites: SiteFile[];
} {
  const sites: SiteFile[] = [];
  function fullSpectrum(given: z.output<typeof spectrum>, level?: string): Spectrum | undefined {
    if (given?.code !== 'site') return given;
    const { code, points, file, ...options } = given;
    if (!points === !file)
      throw badInput("give a site's spectrum either points or a file", spectrumPath(level));
    if (file) sites.push({ table: { file, ...options }, level });
    return { code, points: points ?? [] };
  }
  const hazard: StudyHazard = {
    spectrum: fullSpectrum(written.spectrum),
    records: fullEntries(written.records),
    scaling: fullScaling(written.scaling),
    angles: written.angles,
  };
  if (written.levels)
    hazard.levels = Object.entries(written.levels).map(([name, level]) => ({
      ...level,
      name,
      spectrum: fullSpectrum(level.spectrum, name),
      records: level.records === undefined ? undefined : fullEntries(level.records),
      scaling: level.scaling === 'none' ? 'none' : fullScaling(level.scaling),
    }));
  return { hazard, sites };
}
