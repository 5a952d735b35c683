'use client';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, client, type Answers } from '../api/client';
import { useLatest } from '../api/useLatest';
import { saveFile } from '../charts/save';
import { Fault, Loaded } from '../ui/Notice';
import { PageHead } from '../ui/PageHead';
import { changeView, useView } from '../view/useView';
import { unlessFault, type Catalogue } from './answers';
import { Form } from './Form';
import { Launch } from './Launch';
import { Preview } from './Preview';
import { Spectra } from './Spectra';
import { upload } from './upload';
import { FIRST_SOURCE, useDraft } from './useDraft';

interface Props {
  catalogue: Catalogue;
  source: string;
  /** The stored study whose file it is. */
  from?: string;
  /** The files whose records are stored with that study. */
  kept?: string[];
}

async function textIn(file: File): Promise<Answers['drafts']['text']> {
  return client.drafts.text.query(await upload(file));
}

function Workbench({ catalogue, source, from, kept = [] }: Props): ReactNode {
  const { draft, setSource, open, addUploads, ...editing } = useDraft(source, from);
  const opening = useMutation({
    mutationFn: textIn,
    onSuccess: ({ source }, { name }) => open(source, name),
  });
  const estimate = useLatest(draft, (draft) => client.drafts.estimate.query(draft).then(unlessFault));
  const workload = useLatest(draft, (draft) => client.drafts.workload.query(draft).then(unlessFault));
  const asFile = useView().has('file');
  const name = estimate.data?.name;
  const spectra = workload.data && (
    <div className={workload.error ? 'stale' : undefined}>
      {(workload.data.levels.length ? workload.data.levels : [workload.data.spectra]).map((each, i) => (
        <Spectra key={i} spectra={each} />
      ))}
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
            onChange={({ target }) => {
              if (target.files?.length) opening.mutate(target.files[0]);
              target.value = '';
            }}
          />
        </label>
        <button onClick={() => saveFile(name ?? 'study', 'yaml', draft.source)}>Save the study file</button>
      </PageHead>
      <Fault error={opening.error} />
      {opening.data?.guessed && (
        <p className="caution">
          {opening.variables.name} is not Unicode, and was read as Windows-1252. If its letters are wrong,
          save it as UTF-8 and open it again.
        </p>
      )}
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
            kept={draft.from === undefined ? [] : kept}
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

function FromStudy({ catalogue, study }: { catalogue: Catalogue; study: string }): ReactNode {
  return (
    <Loaded query={useQuery(api.drafts.stored.queryOptions({ study }, { gcTime: 0 }))} what="the study file">
      {(stored) => <Workbench {...stored} catalogue={catalogue} from={study} />}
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
          <Workbench catalogue={catalogue} source={FIRST_SOURCE} />
        )
      }
    </Loaded>
  );
}
