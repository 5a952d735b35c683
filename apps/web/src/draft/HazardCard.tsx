import type { ReactNode } from 'react';
import { plural } from '../text/format';
import { Card } from '../ui/Card';
import type { Catalogue } from './answers';
import { FaultsAt } from './faults';
import { FieldTree, within } from './FieldTree';
import { addedRecord, entryPath, fits, pairPaths, recordsIn } from './records';
import { isRecord, type Editing, type Path } from './StudyText';
import type { Upload } from './upload';
import { useSwitch } from './useSwitch';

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
  const chosen = String(full.get([...path, 'method']));
  const switchMethod = useSwitch({ text, set }, path);
  const method = { ...field, choices, name: 'method', label: 'Scaling of the records' };
  return (
    <FieldTree
      text={full}
      set={(at, value) =>
        at.at(-1) === 'method'
          ? switchMethod(chosen, String(value), value)
          : set(path, full.with(at, value).get(path))
      }
      path={path}
      fields={[method, ...(scalings[chosen] ?? [])]}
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
  const switchCode = useSwitch(editing, [...root, 'spectrum']);
  const [codeField] = within(catalogue.hazard, 'spectrum').filter(({ name }) => name === 'code');
  return (
    <>
      <FieldTree
        text={text}
        // Another code has other parameters.
        set={(path, value) =>
          path.at(-1) === 'code'
            ? switchCode(code, String(value ?? ''), value && { code: value })
            : set(path, value)
        }
        path={[...root, 'spectrum']}
        fields={[{ ...codeField, label: 'Target spectrum' }, ...(catalogue.spectra[code] ?? [])]}
      />
      <Scaling {...editing} catalogue={catalogue} root={root} />
      <FieldTree
        {...editing}
        path={root}
        fields={catalogue.hazard.filter(({ name }) => name === 'angles.*')}
      />
      {records.map(({ record, path }, i) => {
        const synthetic = isRecord(record) && 'synthetic' in record;
        const pair = pairPaths(record);
        const paths = pair ?? [entryPath(record) ?? ''];
        const file = paths.join(' + ');
        const uploaded = Math.min(
          ...paths.map((each) => files.filter(({ name }) => fits(name, each)).length),
        );
        const stored = !uploaded && kept.includes(file);
        const pattern = /[*?]/.test(file);
        return (
          <div key={i} className="item">
            <h4>
              {synthetic ? 'Synthetic motions' : file} {stored && <small>· as stored with the study</small>}
              {pattern && uploaded > 0 && <small>· {plural(uploaded, 'upload')}</small>}
              {!synthetic && !uploaded && !stored && (
                <span className="alarm">· drop {pattern || pair ? 'its files' : 'this file'} below</span>
              )}
            </h4>
            <button
              className="quiet"
              aria-label={`Remove record ${i + 1}`}
              onClick={() => set(path, undefined)}
            >
              ✕
            </button>
            {!isRecord(record) && <FaultsAt path={path} below />}
            {isRecord(record) && (
              <FieldTree
                {...editing}
                fields={catalogue.records[synthetic ? 'synthetic' : pair ? 'pair' : 'file']}
                path={path}
              />
            )}
          </div>
        );
      })}
      {Array.isArray(text.get([...root, 'records'])) && <FaultsAt path={[...root, 'records']} />}
      <div>
        <button onClick={() => set(...addedRecord(text, { synthetic: 3, seed: records.length + 1 }, root))}>
          Add synthetic motions
        </button>
      </div>
    </>
  );
}

export function HazardCard({
  uploads,
  ...props
}: Omit<FieldsProps, 'root'> & { uploads: ReactNode }): ReactNode {
  return (
    <Card title="Hazard">
      <HazardFields {...props} root={['hazard']} />
      {uploads}
    </Card>
  );
}
