// The network that tunes a building's reduced model, until that model's peaks under each record are the engine's.
// The loss's slope in each parameter is found by shaking the model again with that parameter nudged.
import { seededRandom } from '@spandrel/base';
import {
  logPeak,
  TUNED,
  TUNED_OUTPUTS,
  tunedModels,
  tuneParameter,
  type ShakenRow,
  type StoredNetwork,
  type TensorFlow,
} from '@spandrel/learning';
import { reduced, ReducedShaker } from '@spandrel/mechanics';
import { descend, type Training } from './descend';
import type { Sample } from './samples';

const { PARAMETERS, PEAKS } = reduced;

/** Large enough to step over the roughness of a peak. Its sign is random, so the curvature averages out. */
const NUDGE = 0.06;
/** By tuned output. */
const WEIGHTS = [1, 1.5, 1.5, 0.8, 0.7];
/** The error in a logarithm beyond which its pull grows no more, and the steepest slope that is believed. */
const [KNEE, STEEPEST] = [0.06, 2];
/** A factor on an output moves its logarithm far more than a tuning does, so its answers are scaled down. */
const FACTOR_SCALE = 0.3;

interface Example {
  row: ShakenRow;
  run: number;
  /** The logarithms of the peaks that would give the engine's outputs. */
  targets: number[];
}

export function fitTuner(
  tensorFlow: TensorFlow,
  rows: ShakenRow[],
  samples: Sample[],
  training: Training,
): StoredNetwork {
  const examples = rows.flatMap((row, i) =>
    samples[i].runs.flatMap(({ status, outputs }, run): Example[] =>
      status === 'ok'
        ? [{ row, run, targets: TUNED_OUTPUTS.map((name, k) => Math.log(outputs[name]) - row.sizes[k]) }]
        : [],
    ),
  );
  const [shaker, random] = [new ReducedShaker(), seededRandom(training.seed)];
  function slopes({ row, run, targets }: Example, answers: Float32Array, slopes: Float32Array): void {
    const { model, scales, grounds } = row;
    const nudges = Array.from({ length: TUNED }, () => (random() < 0.5 ? -NUDGE : NUDGE));
    const models = tunedModels(model, answers, new Array(TUNED + 1).fill(scales[run]));
    nudges.forEach(
      (nudge, i) => (models[(i + 1) * PARAMETERS + i] = tuneParameter(model, i, answers[i] + nudge)),
    );
    const peaks = shaker.shake(models, new Array(TUNED + 1).fill(grounds[run]), model);
    targets.forEach((target, k) => {
      if (!Number.isFinite(target)) return;
      const log = logPeak(peaks[k]);
      const error = log + FACTOR_SCALE * answers[TUNED + k] - target;
      const pull = (WEIGHTS[k] * error) / Math.hypot(KNEE, error);
      slopes[TUNED + k] = FACTOR_SCALE * pull;
      nudges.forEach((nudge, i) => {
        const slope = (logPeak(peaks[(i + 1) * PEAKS + k]) - log) / nudge;
        slopes[i] += pull * Math.max(-STEEPEST, Math.min(STEEPEST, slope));
      });
    });
  }
  const scales = [...new Array(TUNED).fill(1), ...TUNED_OUTPUTS.map(() => FACTOR_SCALE)];
  const offsets = scales.map(() => 0);
  return descend(
    tensorFlow,
    { examples, inputs: ({ row }) => row.values, scales, offsets, slopes },
    training,
  );
}
