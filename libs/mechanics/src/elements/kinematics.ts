// Small-displacement kinematics in a plane: x to the right, y up, rotations anticlockwise.

export interface Node {
  x: number;
  y: number;
  /** The equation numbers of its horizontal, vertical and rotational freedoms; −1 where it is fixed. */
  freedoms: readonly [number, number, number];
}

/** The end of a member: at a node, or at (dx, dy) from it on a rigid arm. */
export interface End {
  node: Node;
  dx?: number;
  dy?: number;
}

/** A linear measure of the displacements: Σ weight · displacement of freedom. */
export interface Deformation {
  freedoms: readonly number[];
  weights: readonly number[];
}

/** The ways in which a straight member can deform, all over the six freedoms of its two nodes. */
export interface Chord {
  length: number;
  stretch: Deformation;
  /** The second end's rotation less the first's. */
  turn: Deformation;
  /** The second end's movement across the member, to its left, relative to the first's. */
  sway: Deformation;
  /** The part of the sway that the mean end rotation does not explain. */
  slip: Deformation;
}

export function memberChord(start: End, end: End): Chord {
  const [a, b] = [start, end].map(({ node, dx = 0, dy = 0 }) => ({ x: node.x + dx, y: node.y + dy, dx, dy }));
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const [cos, sin] = [(b.x - a.x) / length, (b.y - a.y) / length];
  const freedoms = [...start.node.freedoms, ...end.node.freedoms];
  const along = (x: number, y: number, lever = 0): Deformation => ({
    freedoms,
    weights: [-x, -y, x * a.dy - y * a.dx - lever, x, y, y * b.dx - x * b.dy - lever],
  });
  return {
    length,
    stretch: along(cos, sin),
    turn: { freedoms, weights: [0, 0, -1, 0, 0, 1] },
    sway: along(-sin, cos),
    slip: along(-sin, cos, length / 2),
  };
}

/** Σ factor · deformation, for deformations over the same freedoms. */
export function combine(...terms: [factor: number, deformation: Deformation][]): Deformation {
  const { freedoms } = terms[0][1];
  return {
    freedoms,
    weights: freedoms.map((_, i) =>
      terms.reduce((sum, [factor, { weights }]) => sum + factor * weights[i], 0),
    ),
  };
}

export function measureOn({ freedoms, weights }: Deformation, displacement: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < freedoms.length; i++)
    if (freedoms[i] >= 0) sum += weights[i] * displacement[freedoms[i]];
  return sum;
}
