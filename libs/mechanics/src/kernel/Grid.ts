import { elementFreedoms, type Frame } from '../frame/Frame';
import { LANES } from './lanes';

/** Of a node in a plane, as the kernel's blocks are laid out. */
export const NODE_FREEDOMS = 3;

/** Any node that is wholly fixed. */
export const FIXED = -1;

/** A frame is asked for its grid twice a run, and a variant's runs share it. */
let last: { frame: Frame; grid?: Grid } | undefined;

/**
 * A frame's nodes, in the order of their freedoms, as levels of so many piers. A member joins a node to the one below it,
 * or to its neighbour on the level. Under the first level is the ground.
 */
export class Grid {
  /** The fours of levels that a pier has. */
  readonly fours: number;

  private constructor(
    /** Each node's freedoms. */
    readonly nodes: number[][],
    readonly piers: number,
    private readonly nodeOf: Int32Array,
  ) {
    this.fours = Math.ceil(nodes.length / (piers * LANES));
  }

  /** Undefined for a frame of any other shape, or in which two nodes share a freedom. */
  static of(frame: Frame): Grid | undefined {
    if (last?.frame !== frame) last = { frame, grid: Grid.find(frame) };
    return last.grid;
  }

  private static find({ mass, elements }: Frame): Grid | undefined {
    const joined = elements.map(elementFreedoms);
    if (joined.some(({ length }) => length !== 2 * NODE_FREEDOMS)) return undefined;
    const byFirstFreedom: number[][] = [];
    for (const node of joined.flatMap(byNode)) {
      const first = node.find((freedom) => freedom >= 0);
      if (first === undefined) continue;
      if ((byFirstFreedom[first] ??= node).some((freedom, i) => freedom !== node[i])) return undefined;
    }
    const nodes = Object.values(byFirstFreedom);
    const nodeOf = new Int32Array(mass.length).fill(FIXED);
    for (const [node, freedoms] of nodes.entries()) {
      for (const freedom of freedoms.filter((freedom) => freedom >= 0)) {
        if (nodeOf[freedom] !== FIXED) return undefined;
        nodeOf[freedom] = node;
      }
    }
    const pairs = joined.map((freedoms) => findEnds(nodeOf, freedoms));
    const piers = pairs.reduce((most, [a, b]) => Math.max(most, Math.abs(b - a)), 1);
    const isMember = ([a, b]: number[]): boolean => {
      const [first, second] = [Math.min(a, b), Math.max(a, b)];
      if (first === FIXED) return second !== FIXED;
      return second - first === piers || (second - first === 1 && second % piers > 0);
    };
    return pairs.every(isMember) ? new Grid(nodes, piers, nodeOf) : undefined;
  }

  /** The nodes that an element's freedoms belong to. */
  ends(freedoms: readonly number[]): [number, number] {
    return findEnds(this.nodeOf, freedoms);
  }

  /** Where a node is when each pier's levels run on, in whole fours, after those of the pier before it. */
  place(node: number): number {
    return (node % this.piers) * this.fours * LANES + Math.floor(node / this.piers);
  }
}

function byNode(freedoms: readonly number[]): number[][] {
  return [freedoms.slice(0, NODE_FREEDOMS), freedoms.slice(NODE_FREEDOMS)];
}

function findEnds(nodeOf: Int32Array, f: readonly number[]): [number, number] {
  return [nodeOf[Math.max(f[0], f[1], f[2])] ?? FIXED, nodeOf[Math.max(f[3], f[4], f[5])] ?? FIXED];
}
