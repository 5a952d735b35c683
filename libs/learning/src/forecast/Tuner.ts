import { reduced, ReducedShaker } from '@spandrel/mechanics';
import type { TensorFlow } from '../models/trainNetworks';
import { Network, type StoredNetwork } from './Network';
import { PROPORTIONS } from './Proportions';
import { logPeak, TUNED, tunedModels } from './reducedModel';
import { ROW_OUTPUTS, TUNED_OUTPUTS, writeEstimates } from './rowOutputs';
import { SPECTRAL_WIDTH, type ShakenRow } from './ShakenRow';

const { PEAKS, FIRST_PEAK, OFFSET } = reduced;

/** The inputs of the network of rows: a building's proportions, a run's spectra, its reduced model's peaks, and that model's steps. */
export const ROW_WIDTH = PROPORTIONS.length + SPECTRAL_WIDTH + PEAKS + 2;
/** The place among them of the first mode's ductility. */
export const DUCTILITY = PROPORTIONS.length + SPECTRAL_WIDTH + FIRST_PEAK;

/**
 * Tunes each building's reduced model by a network, and shakes it. The network answers with a tuning for each parameter,
 * and then the logarithm of a factor on each tuned output.
 */
export class Tuner {
  private readonly network: Network;
  private readonly shaker = new ReducedShaker();

  constructor(tf: TensorFlow['tf'], stored: StoredNetwork) {
    this.network = new Network(tf, stored);
  }

  /** Row by row and run by run: the inputs of the network of rows, and the logarithms of the estimates that it corrects. */
  describe(rows: ShakenRow[]): { inputs: Float32Array; estimates: Float32Array } {
    const { width, answers: count } = this.network;
    const values = new Float32Array(rows.length * width);
    rows.forEach((row, i) => values.set(row.values, i * width));
    const answers = this.network.run(values);
    const total = rows.reduce((sum, { scales }) => sum + scales.length, 0);
    const [inputs, estimates] = [ROW_WIDTH, ROW_OUTPUTS.length].map((each) => new Float32Array(total * each));
    const logs = new Float32Array(PEAKS);
    let done = 0;
    rows.forEach(({ model, scales, grounds, spectra, sizes }, i) => {
      const tunings = answers.subarray(i * count, (i + 1) * count);
      const peaks = this.shaker.shake(tunedModels(model, tunings, scales), grounds, model);
      const proportions = values.subarray(i * width, i * width + PROPORTIONS.length);
      for (let run = 0; run < scales.length; run++, done++) {
        inputs.set(proportions, done * ROW_WIDTH);
        let at = done * ROW_WIDTH + PROPORTIONS.length;
        for (let k = 0; k < SPECTRAL_WIDTH; k++) inputs[at++] = spectra[run * SPECTRAL_WIDTH + k];
        for (let k = 0; k < PEAKS; k++)
          logs[k] = logPeak(peaks[run * PEAKS + k]) + (k < TUNED_OUTPUTS.length ? tunings[TUNED + k] : 0);
        logs[OFFSET] = Math.log(Math.exp(logs[OFFSET]) + 0.05 * Math.exp(logs[FIRST_PEAK]));
        for (let k = 0; k < PEAKS; k++) inputs[at++] = logs[k] - (k === FIRST_PEAK ? 0 : logs[FIRST_PEAK]);
        for (let k = PROPORTIONS.length; k < width; k++) inputs[at++] = values[i * width + k];
        writeEstimates(sizes, logs, estimates, done * ROW_OUTPUTS.length);
      }
    });
    return { inputs, estimates };
  }
}
