import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Fault } from '../ui/Notice';
import { withoutUpload, withUploads, type Draft } from './Draft';
import { DropZone } from './DropZone';
import { addedRecord, isNamed } from './records';
import type { Editing } from './StudyText';
import { freeName, uploadAll, type SortedUpload, type Upload } from './upload';

interface Props extends Editing {
  files: Upload[];
  change(edit: (draft: Draft) => Draft): void;
}

function Uses({ name, text, set }: Editing & { name: string }): ReactNode {
  return (
    <>
      <span className="alarm">Not used. Use it as:</span>
      <button onClick={() => set(...addedRecord(text, { file: name }))}>a record</button>
      <button onClick={() => set(['variants'], name)}>the table of variants</button>
      <button onClick={() => set(['hazard', 'spectrum'], { code: 'site', file: name })}>the spectrum</button>
    </>
  );
}

/** The place to drop files, and the files that a draft has. */
export function Uploads({ files, change, ...editing }: Props): ReactNode {
  /** Those that wait for an answer, since another file has their name. */
  const [namesakes, setNamesakes] = useState<SortedUpload[]>([]);
  const add = (uploads: SortedUpload[]): void => change((draft) => withUploads(draft, uploads));
  const sending = useMutation({
    mutationFn: uploadAll,
    onSuccess({ uploads }) {
      const clashing = uploads.filter(
        ({ name, id }) => [...files, ...uploads].find((first) => first.name === name)?.id !== id,
      );
      setNamesakes((earlier) => [...earlier, ...clashing]);
      add(
        uploads.filter(
          (upload, i) =>
            !clashing.includes(upload) && uploads.findIndex(({ name }) => name === upload.name) === i,
        ),
      );
    },
  });
  function settle(upload: SortedUpload, name?: string): void {
    setNamesakes(namesakes.filter((each) => each !== upload));
    if (name !== undefined) add([{ ...upload, name }]);
  }
  return (
    <>
      <DropZone busy={sending.isPending} onFiles={sending.mutate} />
      {sending.data?.faults.map((message, i) => (
        <Fault key={i} error={{ message }} />
      ))}
      {namesakes.map((upload, i) => (
        <div key={i} className="caution controls" role="alert">
          Another file is already named {upload.name}.
          <button onClick={() => settle(upload, freeName(upload.name, files))}>Keep both</button>
          <button onClick={() => settle(upload, upload.name)}>Replace it</button>
          <button onClick={() => settle(upload)}>Keep the first</button>
        </div>
      ))}
      {files.length > 0 && (
        <ul className="uploads" aria-label="Uploads">
          {files.map(({ name }) => (
            <li key={name} className="controls">
              <button
                className="quiet"
                aria-label={`Remove the upload ${name}`}
                onClick={() => change((draft) => withoutUpload(draft, name))}
              >
                ✕
              </button>
              {name}
              {!isNamed(editing.text, name) && <Uses {...editing} name={name} />}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
