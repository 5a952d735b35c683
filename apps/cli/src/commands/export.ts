import { badInput, MOST } from '@spandrel/base';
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
} from '@spandrel/store';
import { Option, type Command } from 'commander';
import type { Writable } from 'node:stream';
import { checkOutputFile, writeOutputFile } from '../io/outputFile';
import { wholeNumber } from '../io/wholeNumber';
import { withStore } from '../io/withStore';

interface Options extends Omit<ExportOptions, 'table'> {
  out: string;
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

async function exportResults(name: string, options: Options): Promise<void> {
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
    .option('--variant <number>', 'one variant alone, from 1', wholeNumber(1, MOST.variants))
    .addOption(new Option('--units <system>', 'SI (the default) or US customary').choices(['si', 'us']))
    .action(exportResults);
}
