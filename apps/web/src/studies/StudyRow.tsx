import { useMutation } from '@tanstack/react-query';
import Link from 'next/link';
import { useRef, type ReactNode } from 'react';
import { api, client, queryClient, type Answers } from '../api/client';
import { VERDICTS } from '../results/verdicts';
import { formatDate, formatDuration, formatNumber, plural } from '../text/format';
import { Swatch } from '../ui/Badge';
import { Fault, Notes } from '../ui/Notice';
import { pageAddress } from '../view/useView';
import { ExportMenu } from './ExportMenu';

type Study = Answers['studies']['overview']['studies'][number];

const STATES = { queued: 'Queued', running: 'Running', cancelled: 'Cancelled', done: 'Done' };

function Outcomes({ name, outcomes, done, total }: Study): ReactNode {
  const counts = Object.entries(outcomes)
    .filter(([, count]) => count > 0)
    .map(([status, count]) => ({ count, ...VERDICTS[status as keyof typeof outcomes] }));
  return (
    <>
      <div
        className="progress"
        role="progressbar"
        aria-label={name}
        aria-valuenow={done}
        aria-valuemax={total}
      >
        {counts.map(({ count, colour }) => (
          <i key={colour} style={{ width: `${(100 * count) / total}%`, background: colour }} />
        ))}
      </div>
      <div className="spread muted">
        <span className="counts">
          {counts.map(({ count, colour, label }) => (
            <Swatch key={label} colour={colour}>
              {label} {formatNumber(count)}
            </Swatch>
          ))}
        </span>
        {formatNumber(done)} of {formatNumber(total)}
      </div>
    </>
  );
}

export function StudyRow({ study }: { study: Study }): ReactNode {
  const { name, state, variantCount, records, levels, analyses, outcomes, rate, secondsLeft, waiting } =
    study;
  const dialog = useRef<HTMLDialogElement>(null);
  const action = useMutation({
    mutationFn: async (verb: 'cancel' | 'retry' | 'delete') =>
      void (await client.studies[verb].mutate({ study: name })),
    onSettled: () => queryClient.invalidateQueries(api.studies.pathFilter()),
  });
  const button = (verb: 'cancel' | 'retry', label: string): ReactNode => (
    <button disabled={action.isPending} onClick={() => action.mutate(verb)}>
      {label}
    </button>
  );
  return (
    <tr>
      <th scope="row">
        <Link href={pageAddress('explore', { study: name })} prefetch={false}>
          {name}
        </Link>
        <small>
          {[
            plural(variantCount, 'variant'),
            records && plural(records, 'record'),
            levels.length > 0 && `at ${levels.join(', ')}`,
            analyses.join(', '),
          ]
            .filter(Boolean)
            .join(' · ')}
        </small>
      </th>
      <td>
        <span className={`tag ${state}`}>{STATES[state]}</span>
        <small>{formatDate(study.submittedAt)}</small>
      </td>
      <td>
        <Outcomes {...study} />
        <Notes notes={waiting} />
        <Fault error={action.error} />
      </td>
      <td className="number">{state === 'running' ? `${formatNumber(rate, 3)} /s` : '–'}</td>
      <td className="number">{state === 'running' && secondsLeft ? formatDuration(secondsLeft) : '–'}</td>
      <td>
        <div className="controls">
          {(state === 'running' || state === 'queued') && button('cancel', 'Cancel')}
          {(state === 'cancelled' || (state === 'done' && outcomes.error > 0)) && button('retry', 'Retry')}
          <Link className="button" href={pageAddress('new', { from: name })} prefetch={false}>
            Edit
          </Link>
          <ExportMenu study={name} />
          <button disabled={action.isPending} onClick={() => dialog.current?.showModal()}>
            Delete
          </button>
        </div>
        <dialog ref={dialog} aria-label={`Delete ${name}`}>
          <h2>Delete “{name}”?</h2>
          <p>
            Its {plural(variantCount, 'variant')} go with it, and so do the results and records that no other
            study uses. This cannot be undone.
          </p>
          <form method="dialog" className="controls">
            <button>Keep it</button>
            <button className="danger" onClick={() => action.mutate('delete')}>
              Delete the study
            </button>
          </form>
        </dialog>
      </td>
    </tr>
  );
}
