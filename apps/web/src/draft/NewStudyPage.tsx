'use client';
import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { Loaded, Notes } from '../ui/Notice';
import { pageAddress, useView } from '../view/useView';
import type { Catalogue } from './answers';
import { FIRST_SOURCE } from './Draft';
import { readHistory, strandedDrafts } from './keptDrafts';
import { Workbench } from './Workbench';

function useStudyNames(): string[] | undefined {
  // A study may be made or deleted in another tab.
  return useQuery(api.studies.names.queryOptions(undefined, { refetchOnWindowFocus: true })).data;
}

function FromStudy({ catalogue, study }: { catalogue: Catalogue; study: string }): ReactNode {
  const stored = useQuery(api.drafts.stored.queryOptions({ study }));
  const deleted = useStudyNames()?.includes(study) === false;
  const source = stored.data?.source ?? (deleted ? readHistory(study)?.first : undefined);
  if (source === undefined)
    return (
      <Loaded query={stored} what="the study file">
        {() => null}
      </Loaded>
    );
  return (
    <Workbench catalogue={catalogue} source={source} from={study} kept={deleted ? [] : stored.data?.kept}>
      {deleted && (
        <Notes notes={[`“${study}” has been deleted, with its records. This draft of it is kept.`]} />
      )}
    </Workbench>
  );
}

function FromNothing({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const names = useStudyNames();
  return (
    <Workbench catalogue={catalogue} source={FIRST_SOURCE}>
      {(names ? strandedDrafts(names) : []).map((from) => (
        <p key={from} className="caution">
          “{from}” has been deleted, but <Link href={pageAddress('new', { from })}>your draft of it</Link> is
          kept.
        </p>
      ))}
    </Workbench>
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
          <FromNothing catalogue={catalogue} />
        )
      }
    </Loaded>
  );
}
