// The motions that the network learns from: recorded and synthetic ones, turned, filtered, stretched in time and blended.
import { readRecordFile } from '@spandrel/files';
import {
  accelerationAt,
  pairMotions,
  scaledMotion,
  syntheticMotion,
  turnedMotion,
  yComponent,
  type Motion,
  type Spectrum,
} from '@spandrel/motions';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { Draw } from './Draw';

/** Runs for fitting, for sizing the bands, and for the published errors. They share no building and no earthquake. */
export type Part = 'fit' | 'bands' | 'test';

/** How to make one run's motion again. */
export interface MotionRecipe {
  source: string;
  /** Degrees. */
  angle: number;
  /** Adds `gain` times what lies below `corner` (Hz). */
  tilt?: { gain: number; corner: number };
  /** A factor on the time step. */
  stretch: number;
  /** Whether the quiet head and tail are cut off. */
  trimmed: boolean;
  /** A second motion is added, with so many times the first's Arias intensity. It makes earthquakes that were never recorded. */
  blend?: { motion: Omit<MotionRecipe, 'scale'>; share: number };
  scale: number;
}

const peer = (stem: string, x: string, y: string): string[] => [x, y].map((end) => `p695/${stem}${end}.AT2`);

const RECORDS: Record<Part, Record<string, string[]>> = {
  fit: {
    NIS: peer('RSN1111_KOBE_NIS', '000', '090'),
    SHI: peer('RSN1116_KOBE_SHI', '000', '090'),
    CHY101: peer('RSN1244_CHICHI_CHY101-', 'E', 'N'),
    TCU045: peer('RSN1485_CHICHI_TCU045-', 'E', 'N'),
    TCU065: ['TCU065-E.ATH', 'TCU065-N.ATH'],
    BOL: peer('RSN1602_DUZCE_BOL', '000', '090'),
    ABBAR: peer('RSN1633_MANJIL_ABBAR--', 'L', 'T'),
    DLT: peer('RSN169_IMPVALL.H_H-DLT', '262', '352'),
    E11: peer('RSN174_IMPVALL.H_H-E11', '140', '230'),
    PEL: peer('RSN68_SFERN_PEL', '090', '180'),
    CLW: peer('RSN848_LANDERS_CLW-', 'LN', 'TR'),
    YER: peer('RSN900_LANDERS_YER', '270', '360'),
    MUL: peer('RSN953_NORTHR_MUL', '009', '279'),
    LOS: peer('RSN960_NORTHR_LOS', '000', '270'),
    RIO: ['p695/RIO270.AT2'],
    ELC: ['formats/IELC180.AT2'],
    SYL: ['formats/Northridge_Sylmar_County.dat'],
  },
  bands: {
    HEC: peer('RSN1787_HECTOR_HEC', '000', '090'),
    ICC: peer('RSN721_SUPER.B_B-ICC', '000', '090'),
    POE: peer('RSN725_SUPER.B_B-POE', '270', '360'),
  },
  test: {
    ARE: peer('RSN1148_KOCAELI_ARE', '000', '090'),
    DZC: peer('RSN1158_KOCAELI_DZC', '180', '270'),
    TMZ: peer('RSN125_FRIULI.A_A-TMZ', '000', '270'),
    CAP: peer('RSN752_LOMAP_CAP', '000', '090'),
    G03: peer('RSN767_LOMAP_G03', '000', '090'),
  },
};

/** The seeds of each part's synthetic pairs. None is one that a study is likely to name. */
const SYNTHETIC: Record<Part, { first: number; count: number }> = {
  fit: { first: 1000, count: 18 },
  bands: { first: 2000, count: 3 },
  test: { first: 3000, count: 5 },
};

export function recordedSources(part: Part): string[] {
  return Object.keys(RECORDS[part]);
}

export function isPair(source: string): boolean {
  return findFiles(source)?.length !== 1;
}

export function syntheticSources(part: Part): string[] {
  const { first, count } = SYNTHETIC[part];
  return Array.from({ length: count }, (_, i) => `synthetic-${first + i}`);
}

function findFiles(source: string): string[] | undefined {
  return Object.values(RECORDS).find((records) => source in records)?.[source];
}

function syntheticPair(seed: number): Motion {
  const draw = new Draw(seed);
  const spectrum: Spectrum = draw.chance(0.65)
    ? { code: 'asce7', sds: 1, sd1: draw.between(0.35, 0.9), tl: draw.oneOf(4, 6, 8, 8) }
    : {
        code: 'ec8',
        type: 1,
        ag: 0.3,
        ground: draw.oneOf('A', 'B', 'C', 'D'),
        damping: 0.05,
        td: draw.oneOf(2, 2, 4),
      };
  return pairMotions(syntheticMotion(spectrum, seed), syntheticMotion(spectrum, seed + 500));
}

const PLAIN_FILES: Record<string, { dt?: number; unit: string }> = {
  TCU065: { dt: 0.005, unit: 'g' },
  SYL: { unit: 'm/s2' },
};

async function readComponents(folder: string, files: string[], options?: object): Promise<Motion> {
  const [x, y] = await Promise.all(files.map((file) => readRecordFile(join(folder, file), options)));
  return y ? pairMotions(x, y) : { dt: x.dt, samples: x.samples };
}

function mapComponents(
  { dt, samples, y }: Motion,
  change: (component: Float64Array) => Float64Array,
): Motion {
  return { dt, samples: change(samples), ...(y && { y: change(y) }) };
}

function tilted(motion: Motion, { gain, corner }: NonNullable<MotionRecipe['tilt']>): Motion {
  const share = 1 - Math.exp(-2 * Math.PI * corner * motion.dt);
  return mapComponents(motion, (samples) => {
    let low = 0;
    return samples.map((sample) => sample + gain * (low += share * (sample - low)));
  });
}

/** The shares of the Arias intensity between which a motion is kept, and the time (s) over which each end fades. */
const KEPT = { from: 0.003, to: 0.97, fade: 1.5 };

function trimmed(motion: Motion): Motion {
  let total = 0;
  const energy = motion.samples.map((x, i) => (total += x ** 2 + (motion.y?.[i] ?? 0) ** 2));
  const fade = Math.round(KEPT.fade / motion.dt);
  const start = energy.findIndex((sum) => sum >= KEPT.from * total) - fade;
  const end = energy.findIndex((sum) => sum >= KEPT.to * total) + fade;
  const first = Math.max(0, start);
  return mapComponents(motion, (samples) =>
    samples
      .slice(first, end)
      .map((sample, i) => sample * Math.min(1, (first + i - start) / fade, (end - first - i) / fade)),
  );
}

function ariasSum({ dt, samples, y }: Motion): number {
  return dt * samples.reduce((sum, x, i) => sum + x ** 2 + (y?.[i] ?? 0) ** 2, 0);
}

/** It lasts as long as the first. */
function blended(first: Motion, second: Motion, share: number): Motion {
  const gain = Math.sqrt((share * ariasSum(first)) / ariasSum(second));
  return mapComponents(first, (samples) => {
    const added = samples === first.y ? yComponent(second) : second;
    return samples.map((sample, i) => {
      const fade = Math.min(1, ((samples.length - i) * first.dt) / KEPT.fade);
      return sample + fade * gain * accelerationAt(added, i * first.dt);
    });
  });
}

export class MotionMaker {
  private readonly sources = new Map<string, Motion>();

  /** Synthetic motions take seconds to make, so they are kept in the folder of data. */
  constructor(private readonly folders: { records: string; data: string }) {}

  private async load(source: string): Promise<Motion> {
    const files = findFiles(source);
    if (files) return readComponents(this.folders.records, files, PLAIN_FILES[source]);
    const kept = join(this.folders.data, `${source}.bin`);
    if (!existsSync(kept)) writeFileSync(kept, serialize(syntheticPair(Number(source.split('-')[1]))));
    return deserialize(readFileSync(kept));
  }

  async make(recipe: MotionRecipe, components: 1 | 2): Promise<Motion> {
    const source = this.sources.get(recipe.source) ?? (await this.load(recipe.source));
    this.sources.set(recipe.source, source);
    const turned = turnedMotion(source, recipe.angle);
    let motion = components === 1 ? { dt: turned.dt, samples: turned.samples } : turned;
    if (recipe.tilt) motion = tilted(motion, recipe.tilt);
    if (recipe.trimmed) motion = trimmed(motion);
    motion = { ...motion, dt: motion.dt * recipe.stretch };
    if (recipe.blend) {
      const second = await this.make({ ...recipe.blend.motion, scale: 1 }, components);
      motion = blended(motion, second, recipe.blend.share);
    }
    return scaledMotion(motion, recipe.scale);
  }
}
