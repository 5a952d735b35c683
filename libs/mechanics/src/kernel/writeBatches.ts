import type { Fibre } from '../frame/Frame';
import type { KentPark } from '../materials/KentParkFibres';
import type { MenegottoPinto } from '../materials/MenegottoPintoFibres';
import type { DamageTable } from './DamageTable';
import * as at from './fibreLayout';
import type { Kernel } from './Kernel';
import { LANES } from './lanes';

/**
 * Steel may sleep within this share of its yield strain, if its knee is at least this sharp. No branch then gets beyond
 * two thirds of its reach, where the law is straight to 4e-5.
 */
const QUIET = { strain: 0.5, sharpness: 18 };

const TRAIL_STEPS = 128;

/** What one lane of a batch holds. */
interface Filling {
  fibres: Fibre[];
  /** Linear stiffnesses against the strain and the curvature. */
  springs?: [number, number];
}

interface Layer {
  offset: number;
  concrete: KentPark;
  concreteVolume: number;
  steel: MenegottoPinto;
  steelVolume: number;
}

/** A strain. */
const UNREACHED = 1e3;

/** What fills a lane that has no fibre: materials of no volume, which no strain takes off their quickest paths. */
const NO_CONCRETE: KentPark = {
  law: 'kent-park',
  strength: 1,
  peakStrain: 1,
  residual: 1,
  residualStrain: 2,
};
const NO_STEEL: MenegottoPinto = {
  law: 'menegotto-pinto',
  strength: UNREACHED,
  modulus: 1,
  hardening: 0,
  r0: 20,
  c1: 0,
  c2: 1,
};

function emptyLayer(offset = 0): Layer {
  return { offset, concrete: NO_CONCRETE, concreteVolume: 0, steel: NO_STEEL, steelVolume: 0 };
}

/** A concrete and a steel fibre that follow each other at one offset share a layer. */
function pairIntoLayers(fibres: Fibre[]): Layer[] {
  const layers: Layer[] = [];
  for (const { law, offset, volume } of fibres) {
    let layer = layers[layers.length - 1];
    const taken = law.law === 'kent-park' ? layer?.concreteVolume : layer?.steelVolume;
    if (layer?.offset !== offset || taken) layers.push((layer = emptyLayer(offset)));
    if (law.law === 'kent-park') [layer.concrete, layer.concreteVolume] = [law, volume];
    else [layer.steel, layer.steelVolume] = [law, volume];
  }
  return layers;
}

/** Writes sections four at a time; a lane may be empty. Returns each batch's address. */
export function writeBatches(
  kernel: Kernel,
  fours: (Filling | undefined)[][],
  damage: DamageTable,
): number[] {
  const layered = fours.map((four) =>
    Array.from({ length: LANES }, (_, lane) => pairIntoLayers(four[lane]?.fibres ?? [])),
  );
  const depths = layered.map((four) => Math.max(...four.map(({ length }) => length)));
  const total = depths.reduce((sum, depth) => sum + depth, 0);
  const first = kernel.table(at.BATCHES, at.BATCHES_END, fours.length * at.BATCH);
  let layer = kernel.table(at.LAYERS, at.LAYERS_END, total * at.LAYER);
  let law = kernel.allocate(total * at.LAW);
  const awake = kernel.allocate(total * at.AWAKE_ENTRY);
  kernel.setWord(at.AWAKE, awake);
  kernel.setWord(at.AWAKE_END, awake);
  kernel.setWord(at.KNEES, kernel.allocate(total * at.KNEE));
  kernel.setWord(at.STRAYS, kernel.allocate(total * 4));
  const entry = 32 * depths.filter((depth) => depth > 0).length;
  kernel.setWord(at.TRAIL_ENTRY, entry);
  kernel.setWord(at.TRAIL_LATEST, kernel.table(at.TRAIL, at.TRAIL_END, TRAIL_STEPS * entry));
  let place = 0;
  return fours.map((four, b) => {
    const batch = first + b * at.BATCH;
    kernel.setWord(batch + at.BATCH_TRAIL, place);
    if (depths[b] > 0) place += 32;
    four.forEach((filling, lane) => {
      kernel.setSingle(batch + 4 * lane + at.BATCH_AXIAL_SPRING, filling?.springs?.[0] ?? 0);
      kernel.setSingle(batch + 4 * lane + at.BATCH_BENDING_SPRING, filling?.springs?.[1] ?? 0);
      const reach = layered[b][lane].reduce((most, { offset }) => Math.max(most, Math.abs(offset)), 0);
      kernel.setSingle(batch + 4 * lane + at.BATCH_REACH, reach);
    });
    kernel.setWord(batch + at.BATCH_LAYERS, layer);
    for (let i = 0; i < depths[b]; i++, layer += at.LAYER, law += at.LAW) {
      kernel.setWord(layer + at.LAYER_BATCH, batch);
      kernel.setWord(layer + at.LAYER_LAW, law);
      for (let lane = 0; lane < LANES; lane++)
        writeLayer(kernel, damage, layer + 4 * lane, law + 4 * lane, layered[b][lane][i] ?? emptyLayer());
    }
    kernel.setWord(batch + at.BATCH_LAYERS_END, layer);
    return batch;
  });
}

function quietStrain({ strength, modulus, hardening, r0, c1, c2, endurance }: MenegottoPinto): number {
  const yieldStrain = strength / modulus;
  const excursion = at.MOST_SHIFT / (1 - hardening);
  const isSharp = r0 * (1 - (c1 * excursion) / (c2 + excursion)) >= QUIET.sharpness;
  // Damage changes a layer's volume, which a sleeping one must keep.
  return isSharp ? QUIET.strain * Math.min(yieldStrain, endurance?.yieldStrain ?? Infinity) : -1;
}

/** Takes the addresses of one lane. */
function writeLayer(kernel: Kernel, damage: DamageTable, layer: number, law: number, fibres: Layer): void {
  const { offset, concrete, concreteVolume, steel, steelVolume } = fibres;
  const { strength, peakStrain, residual, residualStrain } = concrete;
  kernel.setSingle(layer + at.LAYER_OFFSET, offset);
  kernel.setSingle(layer + at.LAYER_PLASTIC, concreteVolume ? 0 : UNREACHED);
  kernel.setSingle(layer + at.LAYER_STIFFNESS, (2 * concreteVolume * strength) / peakStrain);

  kernel.setSingle(law + at.CONCRETE_VOLUME, concreteVolume);
  kernel.setSingle(law + at.CONCRETE_STRENGTH, strength);
  kernel.setSingle(law + at.CONCRETE_PEAK_STRAIN, peakStrain);
  kernel.setSingle(law + at.CONCRETE_RESIDUAL_STRAIN, residualStrain);
  kernel.setSingle(law + at.CONCRETE_SOFTENING, (residual - strength) / (residualStrain - peakStrain));
  kernel.setSingle(law + at.CONCRETE_REACHED, concreteVolume ? 0 : -Infinity);

  kernel.setSingle(law + at.STEEL_VOLUME, steelVolume);
  damage.add(steel.endurance, layer + at.LAYER_LAST_STRAIN, law + at.STEEL_VOLUME);
  kernel.setSingle(law + at.STEEL_YIELD_STRAIN, steel.strength / steel.modulus);
  kernel.setSingle(law + at.STEEL_QUIET_STRAIN, quietStrain(steel));
  kernel.setSingle(law + at.STEEL_MODULUS, steel.modulus);
  kernel.setSingle(law + at.STEEL_HARDENING, steel.hardening);
  kernel.setSingle(law + at.STEEL_R0, steel.r0);
  kernel.setSingle(law + at.STEEL_C1, steel.c1);
  kernel.setSingle(law + at.STEEL_C2, steel.c2);
}
