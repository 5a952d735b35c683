import { threadRegistry } from '@spandrel/files/plugins';
import { loadRecords, openStudy, uploadedFiles } from '@spandrel/study';
import type { Upload } from '../Uploads';
import { bareStudy } from './Draft';
import { orFault } from './draftFaults';

/** Such a file may as well hold a spectrum, or a table with a misspelt heading, as a record without a header. */
const SPREADSHEET = /\.(csv|tsv|xlsx)$/i;

/** What an upload holds, if that is plain. */
export async function uploadKind({ name, bytes }: Upload): Promise<'record' | 'table' | 'unknown'> {
  if (/\.zip$/i.test(name)) return 'record';
  const files = uploadedFiles(new Map([[name, bytes.slice()]]));
  const registry = await threadRegistry();
  const source = bareStudy(registry, { variants: name });
  const table = await orFault(() => openStudy({ fileName: name, source, registry, files }));
  if (!('fault' in table)) return 'table';
  if (!SPREADSHEET.test(name)) return 'record';
  const records = await orFault(() =>
    loadRecords({ records: [{ file: name, scale: 1 }] }, files, () => undefined),
  );
  return 'fault' in records ? 'unknown' : 'record';
}
