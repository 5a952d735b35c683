import type { DamageTable } from './DamageTable';
import type { Grid } from './Grid';
import type { Kernel } from './Kernel';
import { LANES } from './lanes';
import * as at from './layout';
import type { Link, LinkSection } from './links';
import { writeBatches } from './writeBatches';
import { allocateChanges } from './writeGauges';
import type { Rows } from './writeRows';

export interface Links {
  /** The address of a link's joint, in its lane, by the link's second node. */
  upright: Map<number, number>;
  across: Map<number, number>;
  /** Where the gauges read the changes in each section's two resultants. */
  changes: Map<LinkSection, [number, number]>;
}

/** The links of one kind whose second nodes are one four of levels. */
interface Four {
  isUpright: boolean;
  /** Counted over all piers. */
  index: number;
  lanes: Link[];
  /** The sections side by side, those with the most fibres first. A lane may be empty. */
  sections: LinkSection[][];
}

function groupInFours(links: Link[], grid: Grid): Four[] {
  const count = grid.piers * grid.fours;
  const fours: Four[] = [];
  for (const link of links) {
    const { isUpright, node } = link;
    const [index, lane] = [Math.floor(grid.place(node) / LANES), grid.place(node) % LANES];
    const four = (fours[isUpright ? index : count + index] ??= { isUpright, index, lanes: [], sections: [] });
    four.lanes[lane] = link;
    link.sections
      .toSorted((a, b) => b.fibres.length - a.fibres.length)
      .forEach((section, i) => ((four.sections[i] ??= [])[lane] = section));
  }
  return Object.values(fours);
}

export function writeLinks(
  kernel: Kernel,
  links: Link[],
  grid: Grid,
  rows: Rows,
  damage: DamageTable,
): Links {
  const fours = groupInFours(links, grid);
  const batches = writeBatches(
    kernel,
    fours.flatMap(({ sections }) => sections),
    damage,
  );
  const table = kernel.table(at.LINKS, at.LINKS_END, fours.length * at.LINK);
  kernel.setWord(at.UPRIGHT_END, table + fours.filter(({ isUpright }) => isUpright).length * at.LINK);
  const firstSection = kernel.table(at.SECTIONS, at.SECTIONS_END, batches.length * at.SECTION);
  // It never moves, and what is added to it is never read.
  const ground = kernel.allocate(at.NODE);
  const count = grid.piers * grid.fours;
  /** For each kind of link, and each of its sections, a line of forces and one of moments. */
  const lines: number[] = [];
  const written: Links = { upright: new Map(), across: new Map(), changes: new Map() };
  let next = 0;
  fours.forEach(({ isUpright, index, lanes, sections }, i) => {
    const link = table + i * at.LINK;
    const second = rows.first + index * at.NODE;
    const below = index % grid.fours === 0 ? ground : second - at.NODE;
    kernel.setWord(link + at.LINK_FIRST_NODE, isUpright ? below : second - grid.fours * at.NODE);
    kernel.setWord(link + at.LINK_SECOND_NODE, second);
    lanes.forEach(({ node }, lane) =>
      written[isUpright ? 'upright' : 'across'].set(node, link + at.LINK_JOINT + 4 * lane),
    );
    kernel.setWord(link + at.LINK_SECTIONS, firstSection + next * at.SECTION);
    const withFibres = sections.filter((four) => four.some(({ fibres }) => fibres.length > 0)).length;
    kernel.setWord(link + at.LINK_FIBRES_END, firstSection + (next + withFibres) * at.SECTION);
    for (const four of sections.slice(withFibres))
      four.forEach((section, lane) => addSprings(kernel, link + at.LINK_SPRINGS + 4 * lane, section));
    sections.forEach((four, k) => {
      const address = firstSection + next * at.SECTION;
      const force = (lines[2 * k + Number(isUpright)] ??= allocateChanges(kernel, 2 * count)) + 16 * index;
      const moment = force + 16 * count;
      kernel.setWord(address + at.SECTION_BATCH, batches[next++]);
      kernel.setWord(address + at.SECTION_FORCE_CHANGE, force);
      kernel.setWord(address + at.SECTION_MOMENT_CHANGE, moment);
      four.forEach((section, lane) => {
        writeWeights(kernel, address + 4 * lane, section);
        written.changes.set(section, [force + 4 * lane, moment + 4 * lane]);
      });
    });
    kernel.setWord(link + at.LINK_SECTIONS_END, firstSection + next * at.SECTION);
  });
  return written;
}

function writeWeights(kernel: Kernel, lane: number, { strain, curvature }: LinkSection): void {
  for (let i = 0; i < 4; i++) {
    kernel.setSingle(lane + at.SECTION_STRAIN_WEIGHTS + 16 * i, strain[i]);
    kernel.setSingle(lane + at.SECTION_CURVATURE_WEIGHTS + 16 * i, curvature[i]);
  }
}

function addSprings(kernel: Kernel, term: number, { strain, curvature, springs }: LinkSection): void {
  for (let i = 0; i < 4; i++) {
    for (let j = i; j < 4; j++, term += 16) {
      const stiffness = springs[0] * strain[i] * strain[j] + springs[1] * curvature[i] * curvature[j];
      kernel.setSingle(term, kernel.single(term) + stiffness);
    }
  }
}
