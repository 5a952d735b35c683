// The natural modes of uncracked shells that carry the most mass sideways.
import { lowestModes, type Mode } from '../solvers/lowestModes';
import { addScaled, dot } from '../solvers/vectors';
import { ElasticSection } from './sections/ElasticSection';
import type { Axis, Plate, ShellMesh } from './ShellMesh';
import { ShellStructure, type Restraints } from './ShellStructure';

const MODES = 3;
const MOST_MODES = 30;
/** Frequencies closer than this share are one. */
const REPEATED = 1e-6;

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

/** A run of Lanczos's method can miss the twin of a repeated mode, so each further run leaves out those found. */
function furtherModes(structure: ShellStructure, mass: Float64Array, found: Mode[], count: number): Mode[] {
  const solve = (load: Float64Array): void => {
    const shares = found.map(({ shape, frequency }) => dot(shape, load) / frequency ** 2);
    structure.solve(load);
    found.forEach(({ shape }, i) => addScaled(load, -shares[i], shape));
  };
  return lowestModes({ solve, mass, count });
}

/** The mode with the largest effective mass, where repeated modes count as one, and the mass that none has. */
function dominant(modes: Mode[], inertia: Float64Array): { mode: Mode; mass: number; left: number } {
  const factors = modes.map(({ shape }) => dot(shape, inertia));
  const merged = modes.map(({ frequency }) => {
    const shape = new Float64Array(inertia.length);
    modes.forEach((other, i) => {
      if (Math.abs(other.frequency / frequency - 1) < REPEATED) addScaled(shape, factors[i], other.shape);
    });
    return { mode: { frequency, shape }, mass: dot(shape, inertia) };
  });
  const left = inertia.reduce((sum, mass) => sum + mass) - factors.reduce((sum, each) => sum + each ** 2, 0);
  return { ...merged.reduce((a, b) => (b.mass > a.mass ? b : a)), left };
}

/** For each direction, the mode with the largest effective mass along it. */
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
  const most = Math.min(MOST_MODES, mass.filter((each) => each > 0).length);

  const modes: Mode[] = [];
  return directions.map((direction) => {
    const moved = structure.vectorOf(direction, masses);
    let best = modes.length ? dominant(modes, moved) : undefined;
    // No mode still to be found can beat one that has more mass than is left.
    while (!best || (best.mass < best.left && modes.length < most)) {
      modes.push(...furtherModes(structure, mass, modes, Math.min(MODES, most - modes.length)));
      best = dominant(modes, moved);
    }
    const { frequency, shape } = best.mode;
    return {
      period: (2 * Math.PI) / frequency,
      shape: mesh.nodes.map((_, node) => [0, 1, 2].map((axis) => structure.valueAt(shape, node, axis))),
    };
  });
}
