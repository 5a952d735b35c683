import { elementFreedoms, type Frame } from '../frame/Frame';

/** A node's place in the kernel's rows and band. */
export interface Place {
  slot: number;
  lane: number;
}

/** Of a node in a plane, as the kernel's blocks are laid out. */
export const NODE_FREEDOMS = 3;

/** Any node that is wholly fixed. */
const FIXED = -1;

/**
 * The frame's nodes, in the order of their freedoms, folded in two: lane 0 counts from the first and lane 1 from the last.
 * The `width` nodes in the middle end both lanes, and keep their state in lane 0. A spare slot stands for fixed nodes.
 */
export class Folding {
  /** Each node's freedoms. */
  readonly nodes: number[][];
  /** The furthest apart in that order that two joined nodes are. */
  readonly width: number;
  readonly slots: number;
  private readonly nodeOf: Int32Array;

  constructor({ mass, elements }: Frame) {
    const joined = elements.map(elementFreedoms);
    const byFirstFreedom: number[][] = [];
    for (const freedoms of joined) {
      for (const node of byNode(freedoms)) {
        const first = node.find((freedom) => freedom >= 0);
        if (first === undefined) continue;
        if ((byFirstFreedom[first] ??= node).some((freedom, i) => freedom !== node[i])) throw shared(first);
      }
    }
    this.nodes = Object.values(byFirstFreedom);
    this.nodeOf = new Int32Array(mass.length).fill(FIXED);
    this.nodes.forEach((freedoms, node) => {
      for (const freedom of freedoms.filter((freedom) => freedom >= 0)) {
        if (this.nodeOf[freedom] !== FIXED) throw shared(freedom);
        this.nodeOf[freedom] = node;
      }
    });
    this.width = joined.reduce((most, freedoms) => {
      const free = this.ends(freedoms).filter((node) => node !== FIXED);
      return Math.max(most, Math.max(...free) - Math.min(...free));
    }, 1);
    this.slots = Math.ceil((this.nodes.length + this.width) / 2);
  }

  /** The nodes that an element's freedoms belong to. */
  ends(freedoms: readonly number[]): number[] {
    return byNode(freedoms).map((node) => this.nodeOf[Math.max(...node)] ?? FIXED);
  }

  /** The first lane that holds all of these nodes. */
  laneOf(...nodes: number[]): number {
    return Math.max(...nodes) < this.slots ? 0 : 1;
  }

  placeOf(node: number, lane = this.laneOf(node)): Place {
    if (node === FIXED) return { slot: this.slots, lane };
    return { slot: lane === 0 ? node : 2 * this.slots - this.width - 1 - node, lane };
  }
}

function byNode(freedoms: readonly number[]): number[][] {
  const nodes: number[][] = [];
  for (let i = 0; i < freedoms.length; i += NODE_FREEDOMS) nodes.push(freedoms.slice(i, i + NODE_FREEDOMS));
  return nodes;
}

function shared(freedom: number): Error {
  return new Error(`the kernel needs each freedom to belong to one node, and freedom ${freedom} does not`);
}
