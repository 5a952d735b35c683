import { NODE_FREEDOMS, type Grid } from './Grid';
import type { Kernel } from './Kernel';
import * as at from './layout';
import type { Links } from './writeLinks';
import type { Rows } from './writeRows';

/**
 * Folds the nodes in two for the band: one half counts from the first and the other from the last. A level's worth of
 * nodes in the middle ends both, and only the first half brings their terms.
 */
export function writeSlots(kernel: Kernel, { nodes, piers }: Grid, rows: Rows, links: Links): void {
  const slots = Math.ceil((nodes.length + piers) / 2);
  const stride = (piers + 1) * at.BLOCK;
  kernel.setWord(at.BAND, kernel.allocate(slots * stride));
  kernel.setWord(at.BAND_SLOTS, slots);
  kernel.setWord(at.BAND_WIDTH, piers);
  kernel.setWord(at.BAND_SCRATCH, kernel.allocate(piers * stride));

  const noJoint = kernel.allocate(at.LINK);
  // Two lanes of a node that is not in the frame: one has no terms, and one only makes the halves equal.
  const noNode = kernel.allocate(at.NODE);
  const spare = noNode + 4;
  for (let i = 0; i < NODE_FREEDOMS; i++) kernel.setSingle(spare + i * at.ROW + at.ROW_DIAGONAL, 1);
  const table = kernel.allocate(slots * at.SLOT);
  kernel.setWord(at.SLOTS, table);
  for (let low = 0; low < slots; low++) {
    const high = 2 * slots - piers - 1 - low;
    const isShared = high < slots;
    const setPair = (field: number, ...halves: number[]): void =>
      halves.forEach((address, half) => kernel.setWord(table + low * at.SLOT + field + 4 * half, address));
    const rowsAt = (node: number): number => (node < nodes.length ? rows.ofNode(node) : spare);
    const setJoints = (field: number, joints: Map<number, number>, reach: number): void =>
      setPair(field, joints.get(low + reach) ?? noJoint, (!isShared && joints.get(high)) || noJoint);
    setPair(at.SLOT_NODES, rowsAt(low), isShared ? noNode : rowsAt(high));
    setJoints(at.SLOT_ACROSS, links.across, 1);
    setJoints(at.SLOT_UPRIGHT, links.upright, piers);
  }
}
