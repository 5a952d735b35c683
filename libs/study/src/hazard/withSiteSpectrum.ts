import { badInput, located, type Field } from '@spandrel/base';
import { pointsSchema } from '@spandrel/motions';
import type { FileSource } from '../FileSource';
import type { Warn } from '../messages';
import { spectrumPath, type SiteFile } from '../schema/hazard';
import type { Definition } from '../schema/studySchema';
import type { Headings } from '../tables/findHeader';
import { readTable } from '../tables/readTable';
import { plainSpectrumHeading } from './spectrumHeading';

const COLUMNS: [RegExp, Field][] = [
  [/^(t|tn|periods?)$/i, { name: 'period', label: 'Period', unit: 's', type: 'number' }],
  [
    /^(p?sa|se|sae|acc|(spectral ?|pseudo-?)?accel(eration)?)( ?\(t\))?$/i,
    { name: 'sa', label: 'Spectral acceleration', unit: 'g', type: 'number' },
  ],
  [/^(note|comment|remark)s?$/i, { name: 'note', label: 'Note', unit: '', type: 'string' }],
];

const headings: Headings = {
  fieldOf: (heading) => COLUMNS.find(([pattern]) => pattern.test(heading))?.[1],
  reword: plainSpectrumHeading,
  advice: (heading) => `expected "period (s)" or "Sa (g)", found "${heading}"`,
  assumed: ['period', 'sa'],
};

/** The definition with the points of its site's spectrum, from a CSV or xlsx file. */
export function withSiteSpectrum(
  definition: Definition,
  { table, level }: SiteFile,
  files: FileSource,
  warn: Warn,
): Promise<Definition> {
  return located({ prefix: table.file, path: spectrumPath(level) }, async () => {
    const rows = await readTable(await files.read(table.file), table, headings, warn);
    const { data: points, error } = pointsSchema.safeParse(
      rows.map(({ values }) => [values.period, values.sa]),
    );
    if (points) {
      const [{ hazard }, spectrum] = [definition, { code: 'site' as const, points }];
      if (level === undefined) return { ...definition, hazard: { ...hazard, spectrum } };
      const levels = hazard.levels?.map((each) => (each.name === level ? { ...each, spectrum } : each));
      return { ...definition, hazard: { ...hazard, levels } };
    }
    const [{ path, code, message }] = error.issues;
    const cause =
      path.length > 1 && code !== 'custom'
        ? 'expected a period and an acceleration between 0 and 20 g'
        : message;
    throw badInput(`line ${rows[Number(path[0] ?? 0)].line}: ${cause}`);
  });
}
