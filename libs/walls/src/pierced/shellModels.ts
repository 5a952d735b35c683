// The supports, masses and loads under which a wall or a box sways and is pushed. The base is fixed.
import { GRAVITY } from '@spandrel/base';
import { swayModes, type Push, type SwayMode } from '@spandrel/mechanics';
import { topShares, tributaryShares, type PanelMesh } from './meshPanels';
import { TOUCHING, type Panels } from './Panels';

/** Along x, a wall's length; or along y, across it. */
export type Direction = 0 | 1;

function supports({ nodes }: PanelMesh): (node: number) => boolean {
  return (node) => nodes[node][2] === 0;
}

/** A box's masses moved to the floors above and below, so that no panel's own vibration hides the building's. */
function floorMasses({ levels }: Panels, { nodes, masses }: PanelMesh): number[] {
  const storey = levels[0];
  const floorOf = (z: number): number => Math.floor((z + TOUCHING) / storey);
  const slabNodes = new Map<string, number>();
  nodes.forEach(([x, y, z], node) => {
    if (z <= floorOf(z) * storey + TOUCHING / 2) slabNodes.set(`${x} ${y} ${floorOf(z)}`, node);
  });
  const lumped = nodes.map(() => 0);
  nodes.forEach(([x, y, z], node) => {
    const below = floorOf(z);
    const upward = Math.max(0, z / storey - below);
    for (const [floor, share] of [
      [below, 1 - upward],
      [below + 1, upward],
    ]) {
      const target = slabNodes.get(`${x} ${y} ${floor}`);
      if (floor > 0 && target !== undefined) lumped[target] += share * masses[node];
    }
  });
  return lumped;
}

/** The main mode along x and along y, uncracked. */
export function solveShellModes(structure: Panels, mesh: PanelMesh): SwayMode[] {
  const atBase = supports(mesh);
  if (structure.kind === 'box') {
    const restraints = { bending: true, fixed: atBase };
    return swayModes({ mesh, restraints, masses: floorMasses(structure, mesh), inertia: [0, 1] }, [0, 1]);
  }
  // A flat, uncracked wall stretches and bends independently.
  const { masses } = mesh;
  const onlyBending = (node: number, freedom: number): boolean =>
    atBase(node) || freedom === 0 || freedom === 2;
  return [
    ...swayModes({ mesh, masses, restraints: { bending: false, fixed: atBase }, inertia: [0, 2] }, [0]),
    ...swayModes({ mesh, masses, restraints: { bending: true, fixed: onlyBending }, inertia: [1] }, [1]),
  ];
}

/** A wall's top edge is pushed as one and is free to turn. A box's floors are pushed by mass times height. */
export function buildPush(
  structure: Panels,
  mesh: PanelMesh,
  along: Direction,
): Omit<Push, 'drift' | 'steps'> {
  const height = structure.levels[structure.levels.length - 1];
  const fixed = supports(mesh);
  const common = { mesh, along, height, weights: mesh.masses.map((mass) => mass * GRAVITY) };
  if (structure.kind === 'wall') {
    const shares = topShares(mesh);
    const tied = { along, nodes: shares.flatMap((share, node) => (share > 0 ? [node] : [])) };
    return {
      ...common,
      action: along === 1 ? 'plate' : 'membrane',
      restraints: { fixed, tied },
      pattern: shares,
      gauge: shares,
    };
  }
  const masses = floorMasses(structure, mesh);
  return {
    ...common,
    action: 'shell',
    restraints: { fixed },
    pattern: tributaryShares(masses.map((mass, node) => mass * mesh.nodes[node][2])),
    gauge: tributaryShares(masses.map((mass, node) => (mesh.nodes[node][2] > height - TOUCHING ? mass : 0))),
  };
}
