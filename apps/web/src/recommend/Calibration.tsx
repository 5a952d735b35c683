import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, type Answers } from '../api/client';
import { VariantLink } from '../results/VariantLink';
import { formatNumber, formatShare } from '../text/format';
import { Card } from '../ui/Card';
import { Figures } from '../ui/Figures';
import { Heading } from '../ui/Heading';
import { Fault, Notes, Notice, Waiting } from '../ui/Notice';
import { changeView, useView } from '../view/useView';
import type { Subject } from './Subject';

function Fit({ study, fit }: { study: string; fit: Answers['learning']['calibrate'] }): ReactNode {
  const {
    coefficients,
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
      <Card title="Calibrated rule">
        <Figures items={Object.entries(coefficients).map(([name, value]) => [name, formatNumber(value)])} />
        <table>
          <tbody>
            {[
              ['Runs', formatNumber(runs)],
              ['Runs for which the rule holds', formatShare(coverage)],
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
  const probability = Number(view.get('probability') ?? 0.9) || 0;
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
          action={(form) =>
            changeView({ rule: String(form.get('rule')), probability: String(form.get('probability')) })
          }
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
            <input name="probability" className="short" defaultValue={probability} />
          </label>
          <button className="primary">Calibrate</button>
        </form>
        <Fault error={fit.error} />
      </Card>
      {fit.isLoading && <Waiting>Fitting the rule…</Waiting>}
      {fit.data && <Fit study={study} fit={fit.data} />}
      {!rule && (
        <Notice title="No rule yet">
          <p>
            Write a bound on an output. Any unknown name in it, such as a, is a coefficient to be fitted to
            this study’s results.
          </p>
        </Notice>
      )}
    </>
  );
}
