import type { Estimate, Sensitivity } from '@spandrel/advisor';
import { formatPercent, formatTable, plural } from './format';

const MODELS = { 'gaussian-process': 'Gaussian process', networks: 'Networks' };
const BACKENDS = { tensorflow: 'its native library', wasm: 'WebAssembly' };

function formatIndex({ value, low, high }: Estimate): string {
  return `${value.toFixed(3)} (${low.toFixed(3)} to ${high.toFixed(3)})`;
}

export function sensitivityText({ outputs, surrogate, notes }: Sensitivity): string {
  const sections = outputs.map(({ name, label, indices }, o) => {
    const { model, count, scores } = surrogate.outputs[o];
    const rows = indices
      .toSorted((a, b) => b.total.value - a.total.value)
      .map(({ input, first, total }) => [input, formatIndex(first), formatIndex(total)]);
    return [
      `${name}: ${label}`,
      formatTable(['input', 'first-order', 'total'], rows),
      `${MODELS[model]} of ${plural(count, 'variant')}. Held out: median error ${formatPercent(scores.medianError)}, ` +
        `R² ${scores.r2.toFixed(3)}, ${formatPercent(scores.coverage)} inside the 90 % band.`,
    ].join('\n');
  });
  const remarks = [
    "Sobol indices are shares of an output's variance, here with 95 % intervals.",
    ...(surrogate.backend ? [`TensorFlow.js trained the networks on ${BACKENDS[surrogate.backend]}.`] : []),
    ...notes,
  ];
  return [...sections, remarks.join('\n')].join('\n\n');
}
