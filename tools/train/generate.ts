// Runs the engine over random buildings and motions, and appends one line a building to a file. It resumes.
//   tsx tools/train/generate.ts RECORDS_FOLDER DATA_FOLDER planar|plan BUILDINGS
import { analysisInput, builtIns, evaluate, type Outcome } from '@spandrel/analyses';
import { GRAVITY, isSpandrelError } from '@spandrel/base';
import { responseSpectrum, scaledMotion, yComponent, type Motion } from '@spandrel/motions';
import { designSchema, perStorey, withPreset, type Design } from '@spandrel/walls';
import { appendFileSync } from 'node:fs';
import { Draw } from './Draw';
import {
  isPair,
  MotionMaker,
  recordedSources,
  syntheticSources,
  type MotionRecipe,
  type Part,
} from './motions';
import { randomPlanDesign } from './randomPlans';
import { randomOptions, randomPlanarDesign, type Fields } from './randomRows';
import { readSamples, sampleFile, type Family, type Sample } from './samples';

const [records, folder, family, count] = process.argv.slice(2) as [string, string, Family, string];
const components = family === 'plan' ? 2 : 1;
const maker = new MotionMaker({ records, data: folder });

/** Of every so many buildings, one sizes the bands and one is kept for the test. */
const HELD_OUT_EVERY = { planar: 96, plan: 48 }[family];
const RUNS_A_BUILDING = { fit: { planar: 2, plan: 1 }[family], heldOut: { planar: 9, plan: 5 }[family] };
/** g */
const MOST_PGA = 3;
/** The most roof drift that an elastic building would reach. Few survive more. */
const MOST_DRIFT = 0.05;

function analyse(name: string, design: Design, options: Fields, motion?: Motion): Outcome {
  const analysis = builtIns.named(name);
  const input = analysisInput(analysis, { design, options: analysis.options.parse(options) });
  return evaluate(analysis, input, motion) as Outcome;
}

function drawAdmissible(draw: Draw): { fields: Fields; design: Design; estimate: Record<string, number> } {
  for (;;) {
    try {
      const fields = family === 'plan' ? randomPlanDesign(draw) : randomPlanarDesign(draw);
      const design = designSchema.parse(withPreset(fields));
      const { status, outputs } = analyse('capacity', design, {});
      if (status === 'ok' && !(outputs.beamShearStress > 2.5)) return { fields, design, estimate: outputs };
    } catch (error) {
      if (!isSpandrelError(error)) throw error;
    }
  }
}

type Recipe = Omit<MotionRecipe, 'scale'>;

function drawChanged(draw: Draw, recorded: string[]): Recipe {
  const source = draw.oneOf(...(draw.chance(0.15) ? syntheticSources('fit') : recorded));
  const isChanged = draw.chance(source.startsWith('synthetic') ? 0.5 : 0.95);
  return {
    source,
    angle: !isPair(source) ? draw.oneOf(0, 180) : isChanged ? draw.between(0, 360) : draw.oneOf(0, 90),
    ...(isChanged &&
      draw.chance(0.7) && { tilt: { gain: draw.ratio(0.35, 4) - 1, corner: draw.ratio(0.15, 3) } }),
    stretch: isChanged ? draw.ratio(0.55, 1.35) : 1,
    trimmed: true,
  };
}

function drawRecipes(draw: Draw, part: Part): Recipe[] {
  const recorded = recordedSources(part).filter((source) => components === 1 || isPair(source));
  if (part === 'fit')
    return Array.from({ length: RUNS_A_BUILDING.fit }, () => ({
      ...drawChanged(draw, recorded),
      ...(draw.chance(0.45) && { blend: { motion: drawChanged(draw, recorded), share: draw.ratio(0.2, 2) } }),
    }));
  const sources = draw.chance(0.15) ? syntheticSources(part) : recorded;
  const angles = part === 'bands' ? [0, 60, 120] : components === 1 ? [0, 90] : [0];
  return draw
    .shuffled(
      sources.flatMap((source) => angles.map((angle) => ({ source, angle, stretch: 1, trimmed: false }))),
    )
    .slice(0, RUNS_A_BUILDING.heldOut);
}

/** The geometric mean (g) of a motion's spectrum at some periods, over its components. */
function intensity(motion: Motion, periods: number[]): number {
  const values = (motion.y ? [motion, yComponent(motion)] : [motion]).flatMap((each) =>
    responseSpectrum(each, periods),
  );
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

async function makeSample(index: number): Promise<Sample> {
  const draw = new Draw(index + (family === 'plan' ? 5e6 : 1e6));
  const part = (['bands', 'test'] as Part[]).at(index % HELD_OUT_EVERY) ?? 'fit';
  const { fields, design, estimate } = drawAdmissible(draw);
  const { storeys = 0, storeyHeight = 0, floorMass = 0 } = design;
  const options = randomOptions(draw, storeys);
  const [height, mass] = [storeyHeight, floorMass].map((value) =>
    perStorey(value, storeys).reduce((a, b) => a + b),
  );
  const { period, momentCapacity } = estimate;
  const yieldAcceleration = momentCapacity / (0.5 * mass * height * GRAVITY);
  const ductility = draw.chance(0.15)
    ? draw.ratio(0.15, 1.5)
    : Math.sqrt(draw.ratio(0.8, 12) * draw.ratio(0.8, 12));
  const mostForDrift = (MOST_DRIFT * height) / (1.5 * GRAVITY * (period / (2 * Math.PI)) ** 2);
  const target = Math.min(ductility * yieldAcceleration, mostForDrift * draw.between(0.6, 1));
  // As studies do, it scales either at the first period or over a range of periods.
  const periods = draw.oneOf([1], [0.2, 0.4, 0.7, 1, 1.4, 2]).map((multiple) => multiple * period);
  const mostPga = MOST_PGA * draw.between(0.5, 1);
  const runs: Sample['runs'] = [];
  for (const recipe of drawRecipes(draw, part)) {
    const motion = await maker.make({ ...recipe, scale: 1 }, components);
    const shape = intensity(motion, periods) * (periods.length > 1 ? 0.75 : 1);
    const scatter = part === 'fit' ? draw.ratio(0.7, 1.4) : 1;
    const scale = Math.min((scatter * target) / shape, mostPga / intensity(motion, [0]));
    const { status, outputs } = analyse('nrha', design, options, scaledMotion(motion, scale));
    runs.push({ motion: { ...recipe, scale }, status, outputs });
  }
  return { index, part, design: fields, options, runs };
}

for (let index = readSamples(folder, family).length; index < Number(count); index++) {
  appendFileSync(sampleFile(folder, family), `${JSON.stringify(await makeSample(index))}\n`);
  if (index % 200 === 0)
    console.log(`${index} buildings, ${(process.cpuUsage().user / 1e6).toFixed(0)} s of CPU`);
}
