import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, type Answers } from '../api/client';
import { VariantLink } from '../results/VariantLink';
import { formatNumber, formatShare } from '../text/format';
import { readNumber } from '../text/readTyped';
import { Card } from '../ui/Card';
import { NumberEntry, useUnreadBox } from '../ui/Entry';
import { Figures } from '../ui/Figures';
import { Heading } from '../ui/Heading';
import { Fault, Notes, Notice, Waiting } from '../ui/Notice';
import { changeView, useView } from '../view/useView';
import type { Subject } from './Subject';

const USUAL_PROBABILITY = 0.9;

function Fit({ study, fit }: { study: string; fit: Answers['learning']['calibrate'] }): ReactNode {
  const {
    rounded,
    bias,
    scatter,
    coverage,
    heldOutCoverage: held,
    runs,
    leftOut,
    worst,
    output,
    notes,
  } = fit;
  return (
    <div className="two">
      <Card
        title="Calibrated rule"
        note={Object.keys(rounded).length > 0 && 'Coefficients are rounded to the safe side.'}
      >
        <Figures items={Object.entries(rounded).map(([name, value]) => [name, String(value)])} />
        <table>
          <tbody>
            {[
              ['Runs', formatNumber(runs)],
              [
                'Runs for which the rule holds',
                `${formatNumber(Math.round(coverage * runs))} of ${formatNumber(runs)} (${formatShare(coverage)})`,
              ],
              [
                'The same, held out of the fit',
                `${formatShare(held.value)} (${formatShare(held.low)} to ${formatShare(held.high)})`,
              ],
              ['Mean of actual over rule', formatNumber(bias, 3)],
              ['Its coefficient of variation', formatNumber(scatter, 2)],
              ...Object.entries(leftOut).map(([status, count]) => [
                `Runs left out as ${status}`,
                formatNumber(count),
              ]),
            ].map(([label, figure]) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td className="number">{figure}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <Notes notes={notes} />
      </Card>
      <Card title="Where it does worst">
        <table className="rows">
          <thead>
            <tr>
              <th>Variant</th>
              <th>Record</th>
              {[output.label, 'By the rule'].map((label) => (
                <th key={label} className="number">
                  <Heading label={label} unit={output.unit} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {worst.map(({ position, record, actual, rule }, row) => (
              <tr key={row}>
                <td>
                  <VariantLink study={study} position={position} />
                </td>
                <td>{record ?? '–'}</td>
                <td className="number">{formatNumber(actual)}</td>
                <td className="number">{formatNumber(rule)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Card>
    </div>
  );
}

export function Calibration({ study, layout }: Subject): ReactNode {
  const view = useView();
  const rule = view.get('rule') ?? '';
  const probability = readNumber(view.get('probability') ?? '').value ?? USUAL_PROBABILITY;
  const [typed, setTyped] = useState<number | undefined>(probability);
  const unread = useUnreadBox();
  const fit = useQuery(
    api.learning.calibrate.queryOptions({ study, rule, probability }, { enabled: rule !== '' }),
  );
  const estimate = layout.outputs.find(({ estimates }) =>
    layout.outputs.some(({ name }) => name === estimates),
  );
  const example = `${estimate?.estimates ?? layout.outputs[0].name} <= a * ${(estimate ?? layout.outputs.at(-1))?.name}`;
  return (
    <>
      <Card
        title="Design rule"
        note={`Names that it can use: ${[...layout.inputs, ...layout.outputs].map(({ name }) => name).join(', ')}, and the design’s fields.`}
      >
        <form
          className="controls"
          onSubmit={(event) => {
            event.preventDefault();
            changeView({ rule: String(new FormData(event.currentTarget).get('rule')), probability: typed });
          }}
        >
          <input
            name="rule"
            aria-label="Rule"
            defaultValue={rule || example}
            spellCheck={false}
            style={{ flex: 1 }}
          />
          <label className="choice">
            <span>To hold with probability</span>
            <NumberEntry
              kind={{ min: 0, max: 1 }}
              placeholder={String(USUAL_PROBABILITY)}
              value={typed}
              onNumber={setTyped}
            />
          </label>
          <button className="primary" disabled={unread}>
            Calibrate
          </button>
        </form>
        <Fault error={fit.error} />
      </Card>
      {fit.isLoading && <Waiting>Fitting the rule…</Waiting>}
      {fit.data && <Fit study={study} fit={fit.data} />}
      {!rule && (
        <Notice title="No rule yet">
          <p>
            Write a bound on an output. A letter in it, such as a or c1, or a Greek letter’s name, such as
            alpha, is a coefficient to be fitted to this study’s results.
          </p>
        </Notice>
      )}
    </>
  );
}
