import type { Values } from '@spandrel/study';
import { useEffect, useState, type ReactNode } from 'react';
import { client, type Answers } from '../api/client';
import { useLatest } from '../api/useLatest';
import { multiple, roundUp } from '../results/bins';
import { isOn } from '../results/levels';
import { undrawnLimits } from '../results/Results';
import { axisTitle, formatLimit, formatNumber, formatShare, plural } from '../text/format';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { Fault, Notes } from '../ui/Notice';
import { changeView, useView } from '../view/useView';
import type { Subject } from './Subject';

type Summary = Answers['learning']['surrogate'];
type Input = Summary['inputs'][number];

const PREFIX = 'at.';
const STEPS = 200;
/** Chances of failure from which a prediction is warned of, and from which it is withheld. */
const [NOTABLE, LIKELY] = [0.1, 0.5];

/** Round stops within the range that was learnt from. */
function sliderStops({ min = 0, max = 0, type }: Input): { min: number; max: number; step: number } {
  const step = type === 'integer' ? 1 : roundUp((max - min) / STEPS);
  if (!step) return { min, max, step: 1 };
  return {
    min: multiple(Math.ceil(min / step - 1e-9), step),
    max: multiple(Math.floor(max / step + 1e-9), step),
    step: multiple(1, step),
  };
}

/** What the address says, or else the middle stop. */
function startingValue(input: Input, setting: string | null): Values[string] {
  const { levels } = input;
  if (levels) return levels.find((level) => String(level) === setting) ?? levels[0];
  if (setting && Number.isFinite(+setting)) return input.type === 'integer' ? Math.round(+setting) : +setting;
  const { min, max, step } = sliderStops(input);
  return min < max ? multiple(Math.round((min + max) / 2 / step), step) : min;
}

function Slider({
  input,
  value,
  onChange,
}: {
  input: Input;
  value: Values[string];
  onChange(value: Values[string]): void;
}): ReactNode {
  const { label, levels } = input;
  if (levels)
    return (
      <Choice
        label={label}
        value={String(value)}
        options={levels.map((level) => ({ name: String(level) }))}
        onChange={(name) => onChange(startingValue(input, name))}
      />
    );
  return (
    <label className="slider">
      {axisTitle(input)} <b>{formatNumber(Number(value))}</b>
      <input
        type="range"
        {...sliderStops(input)}
        value={Number(value)}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </label>
  );
}

export function Sliders({
  study,
  layout,
  summary,
  outputs,
}: Subject & { summary: Summary; outputs?: string[] }): ReactNode {
  const view = useView();
  const [values, setValues] = useState<Values>(() =>
    Object.fromEntries(
      summary.inputs.map((input) => [input.name, startingValue(input, view.get(PREFIX + input.name))]),
    ),
  );
  // The address follows once a slider rests: browsers limit how often it may change.
  useEffect(() => {
    const timer = setTimeout(
      changeView,
      300,
      Object.fromEntries(Object.entries(values).map(([name, value]) => [PREFIX + name, String(value)])),
    );
    return () => clearTimeout(timer);
  }, [values]);
  const { data, error } = useLatest(values, (values) =>
    client.learning.predict.query({ study, values, outputs }),
  );
  const chance = data?.failureProbability ?? 0;
  const failure = `Its analysis has a chance of ${formatShare(chance)} of failing, as by collapse.`;
  const unsound =
    data?.inadmissible !== undefined
      ? `This design is inadmissible: ${data.inadmissible}.`
      : chance >= LIKELY && failure;
  return (
    <div className="lead prediction">
      <Card title="Inputs">
        {summary.inputs.map((input) => (
          <Slider
            key={input.name}
            input={input}
            value={values[input.name]}
            onChange={(value) => setValues({ ...values, [input.name]: value })}
          />
        ))}
      </Card>
      <Card
        title="Prediction, not an analysis"
        note={`Learnt from ${plural(summary.variants, 'variant')}. Analyse a design before you rely on it.${data && summary.failures && !unsound ? ` Chance that its analysis fails: ${formatShare(data.failureProbability)}.` : ''}`}
      >
        <Fault error={error ?? (unsound ? { message: `${unsound} No figure is predicted.` } : null)} />
        {!unsound && chance >= NOTABLE && (
          <Notes notes={[`${failure} The figures hold only if it does not.`]} />
        )}
        <Notes
          notes={data?.outside.map((name) => `${name} is outside the range that was learnt from.`) ?? []}
        />
        <table className={error ? 'stale' : undefined}>
          <thead>
            <tr>
              <th>Output</th>
              <th className="number">Predicted</th>
              <th>Unit</th>
              <th className="number">90 % band</th>
              <th className="number">Limit</th>
            </tr>
          </thead>
          <tbody>
            {summary.outputs.map(({ name, label, unit }) => {
              const band = unsound ? undefined : data?.outputs[name];
              const limits = layout.limits.filter((limit) =>
                layout.measures.some((measure) => measure.name === name && isOn(limit, measure)),
              );
              return (
                <tr key={name}>
                  <th scope="row">{label}</th>
                  <td className="number">{band ? `≈ ${formatNumber(band.value)}` : '–'}</td>
                  <td className="muted">{unit}</td>
                  <td className="number">
                    {band && `${formatNumber(band.low)} to ${formatNumber(band.high)}`}
                  </td>
                  <td className="number muted">{limits.map(formatLimit).join('; ')}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
        <Notes
          notes={layout.measures
            .filter(({ name }) => summary.outputs.some((output) => output.name === name))
            .map((measure) => undrawnLimits(layout, measure))
            .filter(Boolean)}
        />
      </Card>
    </div>
  );
}
