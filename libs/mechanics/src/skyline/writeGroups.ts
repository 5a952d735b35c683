import type { DamageTable } from '../kernel/DamageTable';
import type { Kernel } from '../kernel/Kernel';
import { inFours, LANES } from '../kernel/lanes';
import { writeBatches } from '../kernel/writeBatches';
import * as at from './layout';
import { mostFreedoms, type Parts, type SectionPart, type Shape } from './parts';
import type { Equations } from './writeEquations';
import { writeHinges } from './writeHinges';

const NO_SHAPE: Shape = { freedoms: [], weights: [], curvatureWeights: [] };

/** Puts those with like numbers of fibres together. Returns the sections of each batch, by its address. */
function writeFibres(
  kernel: Kernel,
  sections: SectionPart[],
  damage: DamageTable,
): Map<number, SectionPart[]> {
  const fours = inFours(sections.toSorted((a, b) => b.section.fibres.length - a.section.fibres.length));
  const batches = fours.map((four) => four.map(({ section }) => section));
  return new Map(writeBatches(kernel, batches, damage).map((address, i) => [address, fours[i]]));
}

function writeTerms(kernel: Kernel, first: number, count: number, four: Shape[], { rows }: Equations): void {
  for (let lane = 0; lane < LANES; lane++) {
    const { freedoms, weights, curvatureWeights } = four[lane] ?? NO_SHAPE;
    for (let i = 0, term = first; i < count; i++, term += at.SECTION_TERM) {
      kernel.setWord(term + at.TERM_ROWS + 4 * lane, i < freedoms.length ? rows[freedoms[i]] : at.FIXED_ROW);
      kernel.setDouble(term + at.TERM_WEIGHTS + 8 * lane, weights[i] ?? 0);
      kernel.setDouble(term + at.TERM_CURVATURE_WEIGHTS + 8 * lane, curvatureWeights[i] ?? 0);
    }
  }
}

function writeEntries(
  kernel: Kernel,
  first: number,
  count: number,
  four: Shape[],
  { matrix, skyline }: Equations,
): void {
  for (let lane = 0; lane < LANES; lane++) {
    const { freedoms, weights: s, curvatureWeights: c } = four[lane] ?? NO_SHAPE;
    for (let i = 0, entry = first + 4 * lane; i < count; i++) {
      for (let j = 0; j <= i; j++, entry += at.ENTRY) {
        const fills = i >= freedoms.length;
        kernel.setWord(
          entry + at.ENTRY_SLOTS,
          fills ? at.SCRATCH : matrix + skyline.slot(freedoms[i], freedoms[j]),
        );
        if (fills) continue;
        kernel.setSingle(entry + at.ENTRY_AXIAL, s[i] * s[j]);
        kernel.setSingle(entry + at.ENTRY_COUPLED, s[i] * c[j] + c[i] * s[j]);
        kernel.setSingle(entry + at.ENTRY_BENDING, c[i] * c[j]);
      }
    }
  }
}

/** Writes the sections and hinges, and joins them to the equations. Returns the address of each one's lane of its group. */
export function writeGroups(
  kernel: Kernel,
  parts: Parts,
  equations: Equations,
  damage: DamageTable,
): Map<SectionPart, number> {
  const batches = writeFibres(kernel, parts.sections, damage);
  const hinges = inFours(parts.hinges);
  writeHinges(kernel, hinges, damage).forEach((address, i) => batches.set(address, hinges[i]));

  const counts = [...batches.values()].map(mostFreedoms);
  let group = kernel.table(at.GROUPS, at.GROUPS_END, batches.size * at.GROUP);
  let term = kernel.allocate(at.SECTION_TERM * counts.reduce((sum, count) => sum + count, 0));
  let entry = kernel.allocate(at.ENTRY * counts.reduce((sum, count) => sum + (count * (count + 1)) / 2, 0));
  const lanes = new Map<SectionPart, number>();
  for (const [batch, four] of batches) {
    const count = mostFreedoms(four);
    writeTerms(kernel, term, count, four, equations);
    writeEntries(kernel, entry, count, four, equations);
    kernel.setWord(group + at.GROUP_BATCH, batch);
    kernel.setWord(group + at.GROUP_TERMS, term);
    kernel.setWord(group + at.GROUP_TERMS_END, (term += count * at.SECTION_TERM));
    kernel.setWord(group + at.GROUP_ENTRIES, entry);
    kernel.setWord(group + at.GROUP_ENTRIES_END, (entry += ((count * (count + 1)) / 2) * at.ENTRY));
    four.forEach((part, lane) => lanes.set(part, group + 8 * lane));
    group += at.GROUP;
  }
  return lanes;
}
