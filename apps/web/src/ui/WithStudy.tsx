import { useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { Fragment, useEffect, type ReactNode } from 'react';
import { api } from '../api/client';
import { changeView, pageAddress, useView } from '../view/useView';
import { Choice } from './Choice';
import { Loaded, NoStudies } from './Notice';

/** Gives a page the study that its address names, or else the latest. */
export function WithStudy({ children }: { children(study: string): ReactNode }): ReactNode {
  const study = useView().get('study');
  const names = useQuery(api.studies.names.queryOptions());
  const latest = names.isFetching ? undefined : names.data?.[0];
  useEffect(() => {
    if (study === null && latest) changeView({ study: latest });
  }, [study, latest]);
  if (study !== null) return <Fragment key={study}>{children(study)}</Fragment>;
  return (
    <Loaded query={names} what="the studies">
      {(all) => all.length === 0 && <NoStudies />}
    </Loaded>
  );
}

/** Choosing a study builds its page anew, this list included, and the new list then takes the focus. */
let chosen: string | undefined;

export function StudyChoice({ page, study }: { page: string; study: string }): ReactNode {
  const router = useRouter();
  const { data: names = [] } = useQuery(api.studies.names.queryOptions());
  useEffect(() => {
    if (chosen === study) chosen = undefined;
  }, [study]);
  return (
    <Choice
      acts
      autoFocus={chosen === study}
      label="Study"
      value={study}
      options={[...new Set([...names, study])].map((name) => ({ name }))}
      onChange={(name) => router.push(pageAddress(page, { study: (chosen = name) }))}
    />
  );
}
