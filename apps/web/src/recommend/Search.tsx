import type { Limit } from '@spandrel/study';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { BLUE } from '../charts/palette';
import { LimitsEditor } from '../draft/LimitsEditor';
import { boxText, isRecord, parseTyped } from '../draft/StudyText';
import { GOALS, usualObjective } from '../results/objective';
import { plural } from '../text/format';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { NumberEntry } from '../ui/Entry';
import { Fault, Loaded, Notice } from '../ui/Notice';
import { changeView, named, useView } from '../view/useView';
import { Outcome } from './Outcome';
import type { Subject } from './Subject';

const USUAL_BUDGET = 60;

function asWritten(limits: Limit[]): Record<string, unknown> {
  const written: Record<string, object[]> = {};
  for (const { output, ...bounds } of limits) (written[output] ??= []).push(bounds);
  return written;
}

export function Search({ study, layout }: Subject): ReactNode {
  const view = useView();
  const { measures: outputs, levels = [] } = layout;
  const edited = parseTyped(view.get('limits') ?? '');
  const limits = isRecord(edited) ? edited : asWritten(layout.limits);
  const budget = Number(view.get('budget')) || USUAL_BUDGET;
  const objectives = ['', '2'].map((suffix) => ({
    suffix,
    output: suffix
      ? (view.get('objective2') ?? '')
      : named(outputs, view.get('objective'), usualObjective(outputs)).name,
    goal: view.get(`goal${suffix}`) === 'max' ? ('max' as const) : ('min' as const),
  }));

  const state = useQuery(
    api.searches.state.queryOptions(
      { study },
      { refetchInterval: ({ state }) => (state.data?.running ? 1000 : false) },
    ),
  );
  const onSettled = (): Promise<unknown> => state.refetch();
  const start = useMutation(api.searches.start.mutationOptions({ onSettled }));
  const stop = useMutation(api.searches.stop.mutationOptions({ onSettled }));
  const { running, progress, fault } = state.data ?? {};

  return (
    <>
      <div className="two">
        <Card title="Limits">
          <LimitsEditor
            limits={limits}
            outputs={layout.outputs}
            levels={levels.map(({ name }) => name)}
            onChange={(output, written) => changeView({ limits: boxText({ ...limits, [output]: written }) })}
          />
        </Card>
        <Card
          title="Objective"
          note="The search keeps to the study’s ranges and records. The same search again resumes; a larger budget goes on."
        >
          {objectives.map(({ suffix, output, goal }) => (
            <div className="controls" key={suffix}>
              <Choice
                bare
                label={suffix ? 'Second goal' : 'Goal'}
                value={goal}
                options={GOALS}
                onChange={(goal) => changeView({ [`goal${suffix}`]: goal })}
              />
              <Choice
                bare
                label={suffix ? 'Second objective' : 'Objective'}
                none={suffix ? 'No second objective' : undefined}
                value={output}
                options={outputs}
                onChange={(output) => changeView({ [`objective${suffix}`]: output || undefined })}
              />
              {suffix && <span className="muted">A second gives the Pareto set.</span>}
            </div>
          ))}
          <div className="spread">
            <label className="choice">
              <span>Budget of runs</span>
              <NumberEntry value={budget} onNumber={(budget) => changeView({ budget })} />
            </label>
            {running ? (
              <button disabled={stop.isPending} onClick={() => stop.mutate({ study })}>
                Stop the search
              </button>
            ) : (
              <button
                className="primary"
                disabled={start.isPending}
                onClick={() =>
                  start.mutate({
                    study,
                    limits,
                    budget,
                    objectives: objectives.filter(({ output }) => output),
                  })
                }
              >
                Start the search
              </button>
            )}
          </div>
          <Fault error={start.error ?? stop.error ?? (fault ? { message: fault } : null)} />
        </Card>
      </div>
      {running && (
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
      )}
      {!running && (
        <Loaded query={state} what="the search">
          {({ recommendation }) =>
            recommendation ? (
              <Outcome recommendation={recommendation} layout={layout} />
            ) : (
              <Notice title="No search yet">
                <p>
                  Set the limits and the objective above, then start the search. Every design that it
                  recommends has been analysed in full.
                </p>
              </Notice>
            )
          }
        </Loaded>
      )}
    </>
  );
}
