// The fundamental sway modes of uncracked shells.
import { inadmissible } from '@spandrel/base';
import { lowestModes, type Mode } from '../solvers/lowestModes';
import { addScaled, dot } from '../solvers/vectors';
import { ElasticSection } from './sections/ElasticSection';
import type { Axis, Plate, ShellMesh } from './ShellMesh';
import { ShellStructure, type Restraints } from './ShellStructure';

const MOST_MODES = 30;
/** Frequencies closer than this share are one. */
const REPEATED = 1e-6;
/** A sway mode has at least these shares of its kinetic energy along the direction, and of the mass as effective mass. */
const LEAST_ENERGY = 1 / 3;
const LEAST_MASS = 0.02;

export interface Vibration {
  mesh: ShellMesh;
  restraints: Restraints;
  /** At each node (t), and the axes along which it has inertia. */
  masses: number[];
  inertia: Axis[];
}

export interface SwayMode {
  /** s */
  period: number;
  /** Each node's translations, to any scale. */
  shape: number[][];
}

/** One run of Lanczos's method can miss the twin of a repeated mode, so each mode has a run without those found. */
function nextMode(structure: ShellStructure, mass: Float64Array, found: Mode[]): Mode {
  const solve = (load: Float64Array): void => {
    const shares = found.map(({ shape, frequency }) => dot(shape, load) / frequency ** 2);
    structure.solve(load);
    found.forEach(({ shape }, i) => addScaled(load, -shares[i], shape));
  };
  return lowestModes({ solve, mass, count: 1 })[0];
}

/** The first mode that sways the masses `moved`. Repeated modes are combined into the one that sways them most. */
function firstSway(modes: Mode[], moved: Float64Array): Mode | undefined {
  const total = moved.reduce((sum, mass) => sum + mass);
  for (const { frequency } of modes) {
    const shape = new Float64Array(moved.length);
    for (const other of modes)
      if (Math.abs(other.frequency / frequency - 1) < REPEATED)
        addScaled(shape, dot(other.shape, moved), other.shape);
    const effectiveMass = dot(shape, moved);
    const energy = shape.reduce((sum, value, i) => sum + moved[i] * value * value, 0) / effectiveMass;
    if (effectiveMass >= LEAST_MASS * total && energy >= LEAST_ENERGY) return { frequency, shape };
  }
  return undefined;
}

/** For each direction, the mode of longest period that sways along it, not a lintel's bounce or a pure twist. */
export function swayModes({ mesh, restraints, masses, inertia }: Vibration, directions: Axis[]): SwayMode[] {
  const sections = new Map<Plate, ElasticSection>();
  const structure = new ShellStructure(mesh, restraints, ({ plate }) => {
    const section = sections.get(plate) ?? new ElasticSection(plate);
    sections.set(plate, section);
    return section;
  });
  structure.factor();
  const mass = new Float64Array(structure.size);
  for (const axis of inertia) addScaled(mass, 1, structure.vectorOf(axis, masses));
  const moved = directions.map((direction) => structure.vectorOf(direction, masses));

  const modes: Mode[] = [];
  while (modes.length < MOST_MODES) {
    modes.push(nextMode(structure, mass, modes));
    const sways = moved.flatMap((each) => firstSway(modes, each) ?? []);
    // With several directions, one mode may pass for two until its twin is found.
    if (sways.length === directions.length && modes.length >= directions.length)
      return sways.map(({ frequency, shape }) => ({
        period: (2 * Math.PI) / frequency,
        shape: mesh.nodes.map((_, node) => [0, 1, 2].map((axis) => structure.valueAt(shape, node, axis))),
      }));
  }
  throw inadmissible(`none of the first ${MOST_MODES} modes sways the structure as a whole`);
}
