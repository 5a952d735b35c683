// Random rows of many piers and random plans, each run by Spandrel and by its exported script. SAMPLE is how many of each.
import { analysisInput, builtIns, openSeesScript } from '@spandrel/analyses';
import { seededRandom } from '@spandrel/base';
import { pairMotions, scaledMotion, spectrumSchema, syntheticMotion, type Motion } from '@spandrel/motions';
import { analyse, runOpenSees } from '@spandrel/testing';
import { designSchema, withPreset } from '@spandrel/walls';
import process from 'node:process';
import { SPECTRUM, timed } from '../measure';

const OVERALL = ['overturningMoment', 'coreShear', 'roofDisplacement', 'storeyDrift'];
const LOCAL = ['wallTensionStrain', 'wallCompressionStrain', 'beamRotation'];
/** s, of each motion. */
const DURATION = Number(process.env.DURATION ?? 12);

function randomDesign(kind: 'row' | 'plan', seed: number): object {
  const random = seededRandom(seed);
  const between = (low: number, high: number): number => +(low + (high - low) * random()).toFixed(3);
  const pick = <T>(...choices: T[]): T => choices[Math.floor(choices.length * random())];
  const storeys = Math.round(between(8, kind === 'row' ? 24 : 12));
  const common = {
    storeys,
    n0: between(0.002, 0.003) * storeys,
    rhoM: between(0.03, 0.1),
    beta: between(-0.1, 0.5),
  };
  const beam = { kind: pick('diagonal', 'diagonal', 'conventional', 'steel'), depth: between(0.8, 1.1) };
  if (kind === 'plan') {
    const plan = { floor: { massOffset: [between(-2, 2), between(-2, 2)] } };
    return { ...common, preset: pick('one-cell', 'two-cell', 'three-cell'), beam, plan };
  }
  const piers = Array.from({ length: pick(3, 4, 5, 6) }, () => ({
    length: between(2.5, 4.5),
    flange: between(1.5, 4),
  }));
  return {
    ...{ ...common, storeyHeight: 3.2, floorMass: 130 * piers.length, piers },
    pier: { shape: 'I', dimensions: 'centre-line', thickness: 0.4 },
    beam: { ...beam, span: between(1.6, 2.4) },
  };
}

function randomPair(seed: number): Motion {
  const [x, y] = [2 * seed, 2 * seed + 1].map((each) => {
    const { dt, samples } = syntheticMotion(spectrumSchema.parse(SPECTRUM), each);
    return { dt, samples: samples.slice(0, DURATION / dt) };
  });
  return scaledMotion(pairMotions(x, y), 0.8);
}

export default async function openSeesSample(): Promise<void> {
  const { OPENSEES: program, SAMPLE: sample = 10 } = process.env;
  if (!program) return console.log('Set OPENSEES to the program, to run this.');
  const nrha = builtIns.named('nrha');
  for (const kind of ['row', 'plan'] as const)
    for (let seed = 1, done = 0; done < Number(sample); seed++) {
      const [design, motion] = [randomDesign(kind, seed), randomPair(seed)];
      const options = { dampingModel: seed % 3 === 0 ? 'tangent-stiffness' : 'modal' };
      const { status, outputs } = analyse('nrha', design, { options, motion });
      if (status === 'inadmissible') continue;
      done++;
      const input = analysisInput(nrha, {
        design: designSchema.parse(withPreset(design)),
        options: nrha.options.parse(options),
      });
      const script = openSeesScript({ language: 'tcl', analysis: 'nrha', input, motion, about: {} });
      const { value: printed, seconds } = await timed(() => runOpenSees(program, script));
      const worst = (names: string[]): string =>
        (
          100 * Math.max(...names.map((name) => Math.abs(Number(printed[name]) / outputs[name] - 1)))
        ).toPrecision(2);
      const gaps =
        status === 'ok' && printed.status === 'ok'
          ? `; overall within ${worst(OVERALL)} %, members within ${worst(LOCAL)} %`
          : '';
      console.log(
        `${kind} ${seed}, ${options.dampingModel}: ${status}, and in OpenSees ${printed.status} after ${seconds.toFixed(0)} s${gaps}`,
      );
    }
}
