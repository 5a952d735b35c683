// A study being written, and the changes that are made to it.
import { isNamed, withoutRecord, withRecords } from './records';
import { StudyText } from './StudyText';
import type { SortedUpload, Upload } from './upload';

export interface Draft {
  source: string;
  /** Names a study that has no name of its own. */
  fileName?: string;
  files: Upload[];
  /** The stored study that it began as. */
  from?: string;
}

export const FIRST_SOURCE = `name: my-study
design:
  preset: CW12-30
vary:
  rhoM: [0.0345, 0.069, 0.1035]
  beta: { from: -1, to: 1, step: 0.5 }
hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97, tl: 8 }
analyses: [capacity]
limits:
  ductility: [2.5, 3.5]
`;

/** An upload takes the place of one of the same name. One that the file does not name is put to use if its kind is plain. */
export function withUploads(draft: Draft, uploads: SortedUpload[]): Draft {
  let text = new StudyText(draft.source);
  for (const { name, kind } of uploads) {
    if (kind === 'record') text = withRecords(text, [name]);
    else if (kind === 'table' && !isNamed(text, name) && text.get(['variants']) === undefined)
      text = text.with(['variants'], name);
  }
  const others = draft.files.filter(({ name }) => !uploads.some((upload) => upload.name === name));
  return {
    ...draft,
    source: text.source,
    files: [...others, ...uploads.map(({ name, id }) => ({ name, id }))],
  };
}

export function withoutUpload(draft: Draft, upload: string): Draft {
  const { source } = withoutRecord(new StudyText(draft.source), upload);
  return { ...draft, source, files: draft.files.filter(({ name }) => name !== upload) };
}

/** What the server is sent: only the uploads that the file names, since it may have forgotten the others. */
export function withNamedUploads(draft: Draft): Draft {
  const text = new StudyText(draft.source);
  return { ...draft, files: draft.files.filter(({ name }) => !text.fault && isNamed(text, name)) };
}
