import type { ReactNode } from 'react';
import { plural } from '../text/format';
import { Card } from '../ui/Card';
import type { Catalogue } from './answers';
import { DropZone } from './DropZone';
import { FieldTree, within } from './FieldTree';
import { addedRecord, entryPath, fits, recordsIn } from './records';
import { isRecord, type Editing, type Path } from './StudyText';
import type { Upload } from './upload';

/** The method, which a file may give as a word alone, and its parameters. */
function Scaling({
  catalogue: { hazard, scalings },
  text,
  set,
  root,
}: Editing & Pick<FieldsProps, 'catalogue' | 'root'>): ReactNode {
  const path = [...root, 'scaling'];
  const written = text.get(path);
  const full = typeof written === 'string' ? text.with(path, { method: written }) : text;
  const [field] = hazard.filter(({ name }) => name === 'scaling');
  const choices = [...(field.choices ?? []), ...(root.length > 1 ? ['none'] : [])];
  const method = { ...field, choices, name: 'method', label: 'Scaling of the records' };
  return (
    <FieldTree
      text={full}
      set={(at, value) => set(path, at.at(-1) === 'method' ? value : full.with(at, value).get(path))}
      path={path}
      fields={[method, ...(scalings[String(full.get([...path, 'method']))] ?? [])]}
    />
  );
}

interface FieldsProps extends Editing {
  catalogue: Catalogue;
  /** The hazard, or one of its levels. */
  root: Path;
  files: Upload[];
  /** The files whose records the server has from the stored study. */
  kept: string[];
}

/** A spectrum, a scaling and a list of records. */
export function HazardFields({ catalogue, root, files, kept, ...editing }: FieldsProps): ReactNode {
  const { text, set } = editing;
  const records = recordsIn(text, root);
  const code = String(text.get([...root, 'spectrum', 'code']) ?? '');
  const [codeField] = within(catalogue.hazard, 'spectrum').filter(({ name }) => name === 'code');
  return (
    <>
      <FieldTree
        text={text}
        // Another code has other parameters.
        set={(path, value) =>
          path.at(-1) === 'code' ? set([...root, 'spectrum'], value && { code: value }) : set(path, value)
        }
        path={[...root, 'spectrum']}
        fields={[{ ...codeField, label: 'Target spectrum' }, ...(catalogue.spectra[code] ?? [])]}
      />
      <Scaling {...editing} catalogue={catalogue} root={root} />
      {records.map(({ record, path }, i) => {
        const synthetic = isRecord(record) && 'synthetic' in record;
        const file = entryPath(record) ?? '';
        const uploaded = files.filter(({ name }) => fits(name, file)).length;
        const stored = !uploaded && kept.includes(file);
        const pattern = /[*?]/.test(file);
        return (
          <div key={i} className="item">
            <h4>
              {synthetic ? 'Synthetic motions' : file} {stored && <small>· as stored with the study</small>}
              {pattern && uploaded > 0 && <small>· {plural(uploaded, 'upload')}</small>}
              {!synthetic && !uploaded && !stored && (
                <span className="alarm">· drop {pattern ? 'its files' : 'this file'} below</span>
              )}
            </h4>
            <button
              className="quiet"
              aria-label={`Remove record ${i + 1}`}
              onClick={() => set(path, undefined)}
            >
              ✕
            </button>
            {isRecord(record) && (
              <FieldTree
                {...editing}
                fields={catalogue.records[synthetic ? 'synthetic' : 'file']}
                path={path}
              />
            )}
          </div>
        );
      })}
      <div>
        <button onClick={() => set(...addedRecord(text, { synthetic: 3, seed: records.length + 1 }, root))}>
          Add synthetic motions
        </button>
      </div>
    </>
  );
}

export function HazardCard({
  onUploads,
  ...props
}: Omit<FieldsProps, 'root'> & { onUploads(uploads: Upload[]): void }): ReactNode {
  return (
    <Card title="Hazard">
      <HazardFields {...props} root={['hazard']} />
      <DropZone onUploads={onUploads} />
    </Card>
  );
}
