'use client';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, client } from '../api/client';
import { useLatest } from '../api/useLatest';
import { saveFile } from '../charts/save';
import { Loaded } from '../ui/Notice';
import { PageHead } from '../ui/PageHead';
import { changeView, useView } from '../view/useView';
import { unlessFault, type Catalogue } from './answers';
import { Form } from './Form';
import { Launch } from './Launch';
import { Preview } from './Preview';
import { Spectra } from './Spectra';
import { FIRST_SOURCE, useDraft } from './useDraft';

function Workbench({
  catalogue,
  from,
  source,
}: {
  catalogue: Catalogue;
  from: string;
  source: string;
}): ReactNode {
  const { draft, setSource, addUploads, ...editing } = useDraft(`draft ${from}`, source);
  const estimate = useLatest(draft, (draft) => client.drafts.estimate.query(draft).then(unlessFault));
  const workload = useLatest(draft, (draft) => client.drafts.workload.query(draft).then(unlessFault));
  const asFile = useView().has('file');
  const name = estimate.data?.name;
  const spectra = workload.data && (
    <div className={workload.error ? 'stale' : undefined}>
      <Spectra spectra={workload.data.spectra} />
    </div>
  );
  return (
    <>
      <PageHead title={from ? `New study, from ${from}` : 'New study'}>
        <span className="segments">
          <button aria-pressed={!asFile} onClick={() => changeView({ file: undefined })}>
            Form
          </button>
          <button aria-pressed={asFile} onClick={() => changeView({ file: 1 })}>
            Study file
          </button>
        </span>
        <label className="button">
          Open a study file
          <input
            className="unseen"
            type="file"
            accept=".yaml,.yml,.json"
            onChange={async ({ target }) => {
              if (target.files?.length) setSource(await textIn(target.files[0]));
              target.value = '';
            }}
          />
        </label>
        <button onClick={() => saveFile(name ?? 'study', 'yaml', draft.source)}>Save the study file</button>
      </PageHead>
      <div className="workbench">
        {asFile ? (
          <textarea
            aria-label="Study file"
            spellCheck={false}
            value={draft.source}
            onChange={({ target }) => setSource(target.value)}
          />
        ) : (
          <Form
            {...editing}
            catalogue={catalogue}
            estimate={estimate.data}
            spectra={spectra}
            files={draft.files}
            onUploads={addUploads}
          />
        )}
        <aside className="stack" aria-label="Preview">
          <Launch
            draft={draft}
            name={name}
            workload={{ ...workload, current: workload.current && estimate.current }}
          />
          <Preview estimate={estimate} />
          {asFile && spectra}
        </aside>
      </div>
    </>
  );
}

/** Windows editors may save as UTF-16, which they mark at the start. */
async function textIn(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8').decode(bytes);
}

function FromStudy({ catalogue, study }: { catalogue: Catalogue; study: string }): ReactNode {
  return (
    <Loaded query={useQuery(api.studies.source.queryOptions({ study }, { gcTime: 0 }))} what="the study file">
      {(source) => <Workbench catalogue={catalogue} from={study} source={source} />}
    </Loaded>
  );
}

export function NewStudyPage(): ReactNode {
  const from = useView().get('from');
  return (
    <Loaded query={useQuery(api.drafts.catalogue.queryOptions())} what="the form">
      {(catalogue) =>
        from ? (
          <FromStudy key={from} catalogue={catalogue} study={from} />
        ) : (
          <Workbench catalogue={catalogue} from="" source={FIRST_SOURCE} />
        )
      }
    </Loaded>
  );
}
