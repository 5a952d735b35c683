// Surrogates from five different samples of 64 runs, each judged on the unseen designs of a 2,000-run sweep.
import { loadSurrogate, type Surrogate } from '@spandrel/advisor';
import { builtIns } from '@spandrel/analyses';
import { findStudy, openStore } from '@spandrel/store';
import { mean, median } from 'simple-statistics';
import { inSandbox } from '../measure';
import { workedStudy, workedSweep } from '../workedSweep';

const OUTPUTS = ['overturningMoment', 'roofDisplacement', 'wallTensionStrain', 'diagonalTensionStrain'];
/** The sweep has seed 1. */
const SEEDS = [2, 3, 4, 5, 6];

function trained(study: object): Promise<Surrogate[]> {
  return inSandbox(async (sandbox) => {
    const store = await openStore({ home: sandbox.home });
    try {
      const surrogates: Surrogate[] = [];
      for (const seed of SEEDS) {
        const sampling = { method: 'sobol', count: 64, seed };
        await sandbox.rowsOf(sandbox.write('sample.json', JSON.stringify({ ...study, sampling })));
        surrogates.push(
          await loadSurrogate(store.db, await findStudy(store.db, 'sample'), {
            outputs: OUTPUTS,
            registry: builtIns,
          }),
        );
      }
      return surrogates;
    } finally {
      await store.close();
    }
  });
}

function percents(shares: number[], digits: number): string {
  const percent = (share: number): string => (100 * share).toFixed(digits);
  return `${percent(mean(shares))} % (${shares.map(percent).join(', ')})`;
}

export default async function surrogate(): Promise<void> {
  const study = workedStudy();
  const sweep = await workedSweep(study);
  const surrogates = await trained(study);
  const predictions = surrogates.map((each) =>
    sweep.map((row) => ({ row, ...each.predict({ n0: row.n0, rhoM: row.rhoM, beta: row.beta }) })),
  );
  console.log('The mean over the samples, then each. Targets: error under 1.5 %, coverage 85 to 95 %.');
  for (const [o, name] of OUTPUTS.entries()) {
    const cases = predictions.map((all) =>
      all
        .filter(({ row }) => row.status === 'ok')
        .map(({ row, outputs }) => ({ actual: row[name], ...outputs[name] })),
    );
    const errors = cases.map((all) => median(all.map(({ actual, value }) => Math.abs(value / actual - 1))));
    const coverages = cases.map((all) =>
      mean(all.map(({ actual, low, high }) => Number(low <= actual && actual <= high))),
    );
    const models = new Set(surrogates.map(({ summary }) => summary.outputs[o].model));
    console.log(`${name}, by ${[...models].join(' or ')}`);
    console.log(`  median error ${percents(errors, 2)}\n  coverage ${percents(coverages, 1)}`);
  }
  const right = predictions.map((all) =>
    mean(
      all.map(({ row, failureProbability }) => Number(failureProbability > 0.5 === (row.status !== 'ok'))),
    ),
  );
  const failed = sweep.filter(({ status }) => status !== 'ok').length;
  console.log(
    `${failed} of the sweep's designs did not end ok. The classifier is right in ${percents(right, 1)}.`,
  );
}
