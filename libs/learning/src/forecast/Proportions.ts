// An elevation in ratios: what the network is told of a building, and the sizes by which its answers are multiplied.
import { GRAVITY } from '@spandrel/base';
import type { Band } from '@spandrel/mechanics';
import type { BeamLine, Elevation, ElevationPier } from './Elevation';

/** The share of a pier's length, from a face, over which its width and steel there are averaged. */
const FACE = 0.12;

interface PierShape extends ElevationPier {
  length: number;
  area: number;
  inertia: number;
  /** From its axis to its back face. */
  back: number;
}

function pierShape(pier: ElevationPier): PierShape {
  let [back, front, area, inertia] = [0, 0, 0, 0];
  for (const { from, to, width } of pier.bands) {
    back = Math.min(back, from);
    front = Math.max(front, to);
    area += width * (to - from);
    inertia += (width * (to * to * to - from * from * from)) / 3;
  }
  const { bands, axis, shearArea, steel, gravity } = pier;
  return { bands, axis, shearArea, steel, gravity, length: front - back, area, inertia, back: -back };
}

/** The shares of a pier's area and of its steel that lie near its back face, or its front, over those of its length. */
function nearFace(
  { bands, length, back, area, steel }: PierShape,
  side: 'back' | 'front',
): { area: number; steel: number } {
  const start = side === 'back' ? -back : (1 - FACE) * length - back;
  const within = ({ from, to, width }: Band): number =>
    width * Math.max(0, Math.min(to, start + FACE * length) - Math.max(from, start));
  return {
    area: sum(bands, within) / (FACE * area),
    steel: sum(bands, (band) => within(band) * band.steelRatio) / (FACE * steel || 1),
  };
}

function sum<T>(items: T[], value: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

const itself = (value: number): number => value;
const lineShear = ({ strengths }: BeamLine): number => sum(strengths, itself);

/** What each of `Proportions.values` is, as a note on a forecast names it. */
export const PROPORTIONS = [
  ...['storeys', 'ground storey height', 'base element', 'base element', 'critical height'],
  ...['second period', 'mode shape', 'mode shape', 'mode shape', 'mode shape', 'mode shape', 'mode shape'],
  ...[
    'drift at yield',
    'drift at yield',
    'P-Δ effect',
    'degree of coupling',
    'n0',
    'rhoM',
    'beta',
    'coupling shear',
  ],
  ...[
    'pier compression',
    'pier compression',
    'number of piers',
    'number of piers',
    'slenderness',
    'distance between piers',
  ],
  ...[
    'unequal piers',
    'unequal piers',
    'unequal piers',
    'pier shape',
    'pier shape',
    'pier shape',
    'pier shape',
    'pier shape',
  ],
  ...['boundary steel', 'boundary steel', 'taper', 'taper', 'steel over the height', 'steel over the height'],
  ...[
    'steel over the height',
    'fyk',
    "concrete's modulus",
    'beam kind',
    'beam kind',
    'beam span over depth',
    'beam span',
  ],
  ...['beam strength', 'beam strength over the height', 'beam stiffness', 'beam stiffness'],
  ...['damping', 'dampingModel', 'dampingModel', 'pDelta', 'shearStiffness', 'shear flexibility'],
  ...['lopsidedness', 'lopsidedness', 'lopsidedness', 'lopsidedness'],
];

export class Proportions {
  readonly values: number[];
  /** The mechanism's moment (kN·m), as the base element carries it, and the first mode's base shear (kN) at it. */
  readonly moment: number;
  readonly shear: number;
  /** The first mode's acceleration (g) and roof displacement (m) at that moment. */
  readonly strength: number;
  readonly roof: number;
  /** kN */
  readonly weight: number;
  /** m */
  readonly height: number;
  /** m² */
  readonly shearArea: number;
  readonly coupling: number;
  /** Gravity's share of the piers' own strength, roughly, and the share of the stiffness that P-Δ takes. */
  readonly gravityShare: number;
  readonly leaning: number;
  /** What the bars add to the uncracked piers' stiffness, as a factor. */
  readonly steelGain: number;
  /** The largest pier's share of the stiffness. */
  readonly pierShare: number;
  /** Roughly, for each unit of roof drift: the piers' strain, the beams' rotation, and their bars' strain. */
  readonly wallStrain: number;
  readonly beamRotation: number;
  readonly barStrain: number;
  /** Where it lies among designs that respond alike, in units over which the network's error changes much. */
  readonly place: number[];

  constructor(readonly elevation: Elevation) {
    const { storeyHeights, floorMasses, concrete, steel, options, modes, beams, hingeLength } = elevation;
    const { log, min, max } = Math;
    const storeys = storeyHeights.length;
    const height = (this.height = sum(storeyHeights, itself));
    const weight = (this.weight = GRAVITY * sum(floorMasses, itself));
    const resultant = (modes.overturningShare / modes.massShare) * height;
    const centre = (options.hingeCentre ?? 0.5) * hingeLength;
    this.moment = elevation.moment / (1 - centre / resultant);
    this.shear = this.moment / resultant;
    this.strength = this.shear / (modes.massShare * weight);
    this.roof = modes.participation * this.strength * GRAVITY * (modes.period / (2 * Math.PI)) ** 2;

    const piers = elevation.piers.map(pierShape);
    const [first, last] = [piers[0], piers[piers.length - 1]];
    const base = elevation.section(0);
    const squash = base.area * concrete.strength;
    const length = max(...piers.map((pier) => pier.length));
    const inertia = sum(piers, (pier) => pier.inertia);
    const isCoupled = beams.length > 0 && last.axis - first.axis > 0.2 * length;
    const distance = isCoupled ? last.axis - first.axis : length;
    const coupling = (this.coupling = Math.max(0, elevation.couplingMoment / elevation.moment));
    const n0 = sum(piers, ({ gravity }) => gravity) / squash;
    const rhoM = (base.steel * steel.strength) / squash;
    this.gravityShare = n0 / (n0 + rhoM + 1e-3);
    this.leaning = (0.4 * options.pDelta * weight * this.roof) / this.moment;
    const outerArea = sum(piers, (pier) => (pier.axis - first.axis < 0.1 * length ? pier.area : 0));
    const nT = isCoupled ? elevation.couplingMoment / (distance * outerArea * concrete.strength) : 0;
    const beta = (nT - n0) / max(rhoM, 0.005);
    const outer = [nearFace(first, 'back'), nearFace(last, 'front')];
    const inner = [nearFace(first, 'front'), nearFace(last, 'back')];
    const [outerWidth, innerWidth] = [outer, inner].map(([a, b]) => min(a.area, b.area));
    const [third, half, top] = [0.3, 0.55, 0.8].map((share) =>
      elevation.section(Math.floor(share * storeys)),
    );
    const yieldStrain = steel.strength / steel.modulus;
    this.steelGain = 1 + ((steel.modulus / concrete.modulus - 1) * base.steel) / base.area;
    this.shearArea = sum(piers, (pier) => pier.shearArea);
    this.pierShare = max(...piers.map((pier) => pier.inertia)) / inertia;

    const span = beams.length ? min(...beams.map((beam) => beam.span)) : length / 2;
    const aspect = beams.length ? min(...beams.map((beam) => beam.span / beam.depth)) : 2;
    const gaps = max(1, new Set(piers.map(({ axis }) => Math.round((10 * axis) / length))).size - 1);
    const lever = distance / gaps;
    const beamShear = sum(beams, lineShear);
    const beamStiffness = sum(beams, (beam) => beam.stiffness);
    const kindShare = (kind: BeamLine['kind']): number =>
      sum(beams, (beam) => Number(beam.kind === kind)) / (beams.length || 1);
    const beamStress =
      beamShear / (storeys * sum(beams, ({ width, depth }) => width * depth) * concrete.strength || 1);
    const yieldRotation = beamShear / (storeys * beamStiffness * span || 1);
    this.wallStrain = (0.5 * length) / hingeLength;
    this.beamRotation = lever / span;
    this.barStrain = (this.beamRotation * 0.8 * aspect) / (aspect ** 2 + 0.64);
    this.values = [
      log(storeys),
      (storeyHeights[0] * storeys) / height,
      log(hingeLength / length),
      centre / resultant,
      log(0.02 + min(1, elevation.criticalHeight / height)),
      log(modes.secondPeriod / modes.period),
      modes.massShare,
      modes.secondShare,
      resultant / height,
      modes.participation,
      modes.peakDrift,
      log(modes.baseDrift),
      log(this.roof / height),
      log((this.roof * length) / (yieldStrain * height ** 2)),
      Math.sqrt((options.pDelta * weight * this.roof) / this.moment),
      coupling,
      log(n0 + 0.02),
      log(rhoM + 0.005),
      max(-3, beta),
      log(nT + 0.02),
      log((n0 + nT + rhoM) / outerWidth),
      log(max(0.005, n0 - nT + rhoM + 0.02) / innerWidth),
      Number(!isCoupled),
      gaps - 1,
      log(height / length),
      log(distance / length),
      log(min(...piers.map((pier) => pier.length)) / length),
      Math.abs(log(first.area / last.area)),
      this.pierShare,
      log(inertia / sum(piers, (pier) => pier.area * pier.length ** 2)),
      (first.back / first.length + 1 - last.back / last.length) / 2,
      log(outerWidth),
      log(innerWidth),
      log(this.shearArea / base.area),
      (outer[0].steel + outer[1].steel) / 2,
      (inner[0].steel + inner[1].steel) / 2,
      half.area / base.area,
      top.area / base.area,
      third.steel / (base.steel || 1),
      half.steel / (base.steel || 1),
      top.steel / (base.steel || 1),
      log(yieldStrain),
      log(concrete.strength / concrete.modulus),
      kindShare('conventional'),
      kindShare('steel'),
      log(aspect),
      log(this.beamRotation),
      log(beamStress + 0.005),
      beamShear ? (storeys * sum(beams, ({ strengths }) => strengths[storeys - 1])) / beamShear : 1,
      log(0.3 + lever * Math.sqrt((beamStiffness * storeys * height) / (concrete.modulus * inertia))),
      log(0.02 + (yieldRotation * height) / (this.beamRotation * this.roof)),
      options.damping,
      Number(options.dampingModel === 'initial-stiffness'),
      Number(options.dampingModel === 'tangent-stiffness'),
      options.pDelta,
      log(options.shearStiffness),
      log(
        (this.shear * resultant) / (options.shearStiffness * concrete.modulus * this.shearArea * this.roof),
      ),
      // The capacity is that of the weaker direction of sway, and the peak moment may come in the stronger.
      Math.abs(log(outer[0].area / outer[1].area)),
      Math.abs(log(inner[0].area / inner[1].area)),
      Math.abs(first.back - (last.length - last.back)) / length,
      Math.abs(first.length - last.length) / length,
    ];
    this.place = [
      log(modes.period) / 0.2,
      log(this.strength) / 0.4,
      coupling / 0.3,
      log(n0 + 0.02) / 0.8,
      log(rhoM + 0.005) / 0.8,
      max(-3, beta) / 1.2,
      log(aspect) / 0.8,
      log(hingeLength / length) / 0.6,
      kindShare('conventional'),
      kindShare('steel'),
    ];
  }
}
