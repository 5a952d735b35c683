// What a checker needs to repeat the calculation: records, inputs and the versions of the methods.
import type { ReactNode } from 'react';
import { VERDICTS } from '../results/verdicts';
import { formatNumber, formatValue, shortLabel } from '../text/format';
import { Card } from '../ui/Card';
import { Heading } from '../ui/Heading';
import type { Sheet } from './Sheet';

function Records({ records, runs, layout }: Sheet): ReactNode {
  const shown = layout.outputs.filter(
    ({ name: own, analysis, headline, summary }) =>
      (headline || layout.limits.some(({ output }) => output === own)) &&
      !summary &&
      layout.analyses.some(({ name, needsMotion }) => name === analysis && needsMotion),
  );
  const measures = [
    { label: 'Time step', unit: 's' },
    { label: 'Duration', unit: 's' },
    { label: 'PGA as recorded', unit: 'g' },
    { label: 'Scale factor', unit: '' },
    ...shown,
  ];
  return (
    <Card
      title="Records"
      note={
        records.some(({ synthetic }) => synthetic) &&
        'Synthetic motions are seeded noise matched to the spectrum. Design on real records.'
      }
    >
      <div className="scroll">
        <table>
          <thead>
            <tr>
              {layout.levels && <th>Level</th>}
              <th>Record</th>
              <th>Checksum</th>
              {measures.map((measure, i) => (
                <th key={i} className="number">
                  <Heading {...measure} />
                </th>
              ))}
              <th>Outcome</th>
            </tr>
          </thead>
          <tbody>
            {records.map(({ name, level, hash, dt, duration, pga }, i) => {
              const { status, reason, scaleFactor, outputs } = runs.filter(
                ({ record }) => record !== undefined,
              )[i];
              return (
                <tr key={i}>
                  {layout.levels && <td>{level}</td>}
                  <th scope="row">{name}</th>
                  <td className="muted">{hash.slice(0, 10)}</td>
                  {[dt, duration, pga, scaleFactor, ...shown.map(({ name }) => outputs[name])].map(
                    (value, k) => (
                      <td key={k} className="number">
                        {formatNumber(value)}
                      </td>
                    ),
                  )}
                  <td>
                    {VERDICTS[status].label} <small>{reason}</small>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </Card>
  );
}

export function Basis({ sheet }: { sheet: Sheet }): ReactNode {
  return (
    <section className="stack">
      <h2>Basis of the calculation</h2>
      {sheet.records.length > 0 && <Records {...sheet} />}
      {sheet.inputs.map(({ title, fields }) => (
        <Card key={title} title={title}>
          <dl className="pairs">
            {fields.map(({ name, label, unit, value }) => (
              <div key={name}>
                <dt>
                  {shortLabel(label)} {label !== name && <code>{name}</code>}
                </dt>
                <dd>
                  {typeof value === 'number' ? formatNumber(value, 8) : formatValue(value)} {unit}
                </dd>
              </div>
            ))}
          </dl>
        </Card>
      ))}
      <Card title="Methods">
        <dl className="pairs">
          {[
            ...sheet.layout.analyses,
            { name: '', label: 'Spandrel', version: sheet.version, fingerprint: '' },
          ].map(({ name, label, version, fingerprint }) => (
            <div key={name}>
              <dt>
                {label} <code>{name}</code>
              </dt>
              <dd>
                version {version}
                {fingerprint && `, plug-in ${fingerprint}`}
              </dd>
            </div>
          ))}
        </dl>
      </Card>
    </section>
  );
}
