import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import { api, type Answers } from '../api/client';
import { formatNumber, formatShare, plural } from '../text/format';
import { Loaded, Notes, Notice } from '../ui/Notice';
import { useChosenOutputs } from './OutputChoice';
import { Points, type Cloud } from './Points';
import { Sliders } from './Sliders';
import type { Subject } from './Subject';

type Summary = Answers['learning']['surrogate'];

function HeldOut({ study, output }: { study: string; output: Summary['outputs'][number] }): ReactNode {
  const { label, unit, heldOut, scores } = output;
  const cloud = useMemo(
    (): Cloud => ({
      study,
      x: { label: 'Actual', unit },
      y: { label: 'Predicted', unit },
      points: heldOut.map(({ position, actual, predicted }) => ({ position, x: actual, y: predicted })),
      diagonal: true,
    }),
    [output],
  );
  return (
    <Points
      title={label}
      height={230}
      cloud={cloud}
      note={`Median error ${formatNumber(100 * scores.medianError, 2)} %; R² ${formatNumber(scores.r2, 3)}; ${formatShare(scores.coverage)} within the band.`}
    />
  );
}

export function Prediction({ study, layout }: Subject): ReactNode {
  const outputs = useChosenOutputs(layout);
  return (
    <Loaded
      query={useQuery(api.learning.surrogate.queryOptions({ study, outputs }))}
      what="the surrogate"
      delay="It may first need training."
    >
      {(summary) => (
        <>
          {summary.outputs.length === 0 ? (
            <Notice title="There is too little to learn from">
              <p>
                The study has {plural(summary.variants, 'finished variant')}. Run it with more, say 200
                sampled by sobol.
              </p>
            </Notice>
          ) : (
            <>
              <Sliders
                key={String(outputs)}
                study={study}
                layout={layout}
                summary={summary}
                outputs={outputs}
              />
              <h2>Predicted against actual, for variants held out of training</h2>
              <div className="four">
                {summary.outputs.map((output) => (
                  <HeldOut key={output.name} study={study} output={output} />
                ))}
              </div>
            </>
          )}
          <Notes notes={summary.skipped.map(({ name, reason }) => `No prediction of ${name}: ${reason}`)} />
        </>
      )}
    </Loaded>
  );
}
