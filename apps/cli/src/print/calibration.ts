import type { Calibration } from '@spandrel/advisor';
import { formatNumber, formatPercent, formatTable, plural } from './format';

/** Rounded down, so that only all is 100 %. */
function formatCoverage(share: number): string {
  return formatPercent(Math.floor(1000 * share + 1e-9) / 1000);
}

export function calibrationText(found: Calibration): string {
  const { output, rounded, heldOutCoverage: heldOut, worst } = found;
  const fitted = Object.entries(rounded).map(([name, value]) => `${name} = ${value}`);
  const leftOut = Object.entries(found.leftOut).map(([status, count]) => `${count} ${status}`);
  const inputs = Object.keys(worst[0].values);
  const unit = output.unit && ` (${output.unit})`;
  return [
    found.rule,
    fitted.length
      ? `To hold with a probability of ${formatPercent(found.probability)}: ${fitted.join(', ')}`
      : 'It has no free coefficient, and is checked as it stands.',
    '',
    `Cases     ${plural(found.runs, 'run')} of ${plural(found.variants, 'variant')}${leftOut.length ? `; left out: ${leftOut.join(', ')}` : ''}`,
    `Bias      ${formatNumber(found.bias)}, the mean of actual over rule`,
    `Scatter   ${formatPercent(found.scatter)}, its coefficient of variation`,
    `Coverage  ${formatCoverage(found.coverage)}; of held-out variants, ${formatCoverage(heldOut.value)} (${formatCoverage(heldOut.low)} to ${formatPercent(heldOut.high)})`,
    '',
    'The worst cases:',
    formatTable(
      [...inputs, 'record', output.name + unit, `rule${unit}`, 'ratio'],
      worst.map(({ values, record, actual, rule }) => [
        ...inputs.map((name) => values[name]),
        record,
        actual,
        rule,
        actual / rule,
      ]),
    ),
    ...(found.notes.length ? ['', ...found.notes] : []),
  ].join('\n');
}
