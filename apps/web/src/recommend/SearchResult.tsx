import type { ReactNode } from 'react';
import type { Answers } from '../api/client';
import { BLUE } from '../charts/palette';
import { plural } from '../text/format';
import { Card } from '../ui/Card';
import { Notes, Notice } from '../ui/Notice';
import { Outcome } from './Outcome';
import type { Subject } from './Subject';

export type SearchState = Answers['searches']['state'];

function Searching({ progress }: SearchState): ReactNode {
  return (
    <Card title="Searching">
      <div className="progress">
        {progress && (
          <i style={{ width: `${(100 * progress.spent) / progress.budget}%`, background: BLUE }} />
        )}
      </div>
      <p role="status">
        {progress
          ? `${progress.spent} of ${plural(progress.budget, 'run')} spent; ${progress.meeting} of ${plural(progress.designs, 'design')} within the limits.`
          : 'Screening designs…'}
      </p>
    </Card>
  );
}

/** How far a search is, or how the last one ended. */
export function SearchResult({ state, layout }: { state: SearchState } & Pick<Subject, 'layout'>): ReactNode {
  const { running, recommendation, unfinished, outdated, fault } = state;
  if (running) return <Searching {...state} />;
  const stopped = `The last search ${fault ? 'could not go on' : 'was stopped before its end. Start it again to resume it'}.`;
  const earlier =
    recommendation && recommendation.ended !== 'interrupted' ? ' Below is the result of the one before.' : '';
  return (
    <>
      {unfinished && <Notes notes={[stopped + earlier]} />}
      {recommendation && <Outcome recommendation={recommendation} layout={layout} />}
      {outdated && (
        <Notice title="The study has changed since it was searched">
          <p>
            The designs that were found then are not verified for it as it is now. Start the search again.
          </p>
        </Notice>
      )}
      {!recommendation && !outdated && !unfinished && (
        <Notice title="No search yet">
          <p>
            Set the limits and the objective above, then start the search. Every design that it recommends has
            been analysed in full.
          </p>
        </Notice>
      )}
    </>
  );
}
