import { checkOutputFile, writeOutputFile } from '@spandrel/files';
import { badInput } from '@spandrel/base';
import {
  ARCHIVE_EXTENSION,
  exportFormatOf,
  exportStudy,
  findStudy,
  inSnapshot,
  progressOf,
  writeArchive,
  type ExportOptions,
  type Queries,
  type StoredStudy,
  withStore,
} from '@spandrel/store';
import { Option, type Command } from 'commander';
import type { Writable } from 'node:stream';
import { defineOpenSeesOptions, exportOpenSees, type OpenSeesOptions } from '../io/exportOpenSees';

interface Options extends Omit<ExportOptions, 'table'>, OpenSeesOptions {
  summary?: boolean;
  curves?: boolean | string;
}

type Writer = (db: Queries, study: StoredStudy, sink: Writable) => Promise<void>;

function writerOf({ out, summary, curves, units, variant }: Options): Writer {
  if (out.toLowerCase().endsWith(ARCHIVE_EXTENSION)) {
    if (summary || curves || units || variant)
      throw badInput('An archive holds the whole study as it is; give it no other option.');
    return writeArchive;
  }
  const format = exportFormatOf(out, [ARCHIVE_EXTENSION]);
  const table = summary ? 'summary' : curves ? 'curves' : 'rows';
  const curve = typeof curves === 'string' ? curves : undefined;
  return (db, study, sink) => exportStudy(db, study, { format, sink, table, units, variant, curve });
}

async function exportResults(name: string, options: Options, command: Command): Promise<void> {
  const { out, record, analysis, summary, curves, units } = options;
  // A variant alone may also be asked of a table.
  if (command.getOptionValueSource('opensees') === 'cli' || record || analysis || /\.(tcl|py)$/i.test(out)) {
    if (summary || curves || units)
      throw badInput('An OpenSees script takes none of --summary, --curves and --units.');
    return exportOpenSees(name, options);
  }
  const write = writerOf(options);
  checkOutputFile(options.out);
  const { pending } = await withStore((store) =>
    inSnapshot(store.db, async (db) => {
      const study = await findStudy(db, name);
      await writeOutputFile(options.out, (sink) => write(db, study, sink));
      return progressOf(db, study.id);
    }),
  );
  if (pending > 0)
    console.error(`${pending} analyses are not finished; their rows have the status "pending".`);
}

export function define(command: Command): void {
  command
    .argument('<name>', 'the study')
    .requiredOption(
      '--out <file>',
      `a .csv, .json, .xlsx or .parquet file, or a ${ARCHIVE_EXTENSION} archive`,
    )
    .addOption(
      new Option('--summary', 'one row for each variant, with statistics over its records').conflicts(
        'curves',
      ),
    )
    .option('--curves [name]', 'the points of every curve, or of one')
    .addOption(new Option('--units <system>', 'SI (the default) or US customary').choices(['si', 'us']))
    .action(exportResults);
  defineOpenSeesOptions(command);
}
