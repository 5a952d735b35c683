import type { UseQueryResult } from '@tanstack/react-query';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { NO_ANSWER, serverAway } from '../api/connection';
import { useStore } from '../state/Store';

/** Stands in for content that is not there, and says what to do next. */
export function Notice({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="notice">
      <h2>{title}</h2>
      {children}
    </div>
  );
}

export function Fault({ error }: { error?: { message: string } | null }): ReactNode {
  const away = useStore(serverAway);
  if (!away && error?.message.endsWith(NO_ANSWER))
    return <p className="caution">The server was away, and is back. Try again.</p>;
  return (
    error && (
      <p className="fault" role="alert">
        {error.message}
      </p>
    )
  );
}

export function Waiting({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="waiting" role="status">
      {children}
    </p>
  );
}

export function NoStudies(): ReactNode {
  return (
    <Notice title="No studies yet">
      <p>
        Describe a family of walls here, or run a study file with <code>spandrel run study.yaml</code>.
      </p>
      <Link className="button primary" href="/new/">
        Set up a study
      </Link>
    </Notice>
  );
}

/** Shows a query's answer, or that it is on its way, or why there is none. */
export function Loaded<T>({
  query,
  what,
  delay,
  children,
}: {
  query: UseQueryResult<T, { message: string }>;
  what: string;
  /** Why it may take long. */
  delay?: string;
  children(answer: T): ReactNode;
}): ReactNode {
  if (query.data !== undefined)
    return (
      <>
        <Fault error={query.error} />
        {children(query.data)}
      </>
    );
  if (!query.error)
    return (
      <Waiting>
        Loading {what}… {delay}
      </Waiting>
    );
  return (
    <Notice title={`Could not load ${what}`}>
      <Fault error={query.error} />
      <div className="controls">
        <button onClick={() => query.refetch()}>Try again</button>
        <Link href="/">See all studies</Link>
      </div>
    </Notice>
  );
}

export function Notes({ notes }: { notes: string[] }): ReactNode {
  return notes.map((note, i) => (
    <p key={i} className="caution">
      {note}
    </p>
  ));
}
