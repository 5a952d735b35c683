// The time-history functions of SAP2000 and ETABS: a title, and a block of equally spaced points.
import { badInput } from '@spandrel/base';
import { factsIn } from '../columns/facts';
import { find, fits, splitSections } from '../lines';
import type { RecordFormat } from '../RecordFormat';
import { BLOCK, readSpacedBlocks } from './spacedBlocks';

export const sap: RecordFormat = {
  name: 'SAP2000/ETABS',
  mark: BLOCK,
  read(lines) {
    const second = splitSections(lines, /POINTS OF ACC/i)[1];
    if (second) throw badInput(`line ${second[0].number}: a second record starts; give each its own file`);
    const header = lines.slice(
      0,
      lines.findIndex((line) => fits(BLOCK, line)),
    );
    const { unit, component, vertical } = factsIn(header);
    const name = find(header, /\bCHAN\s*\d+\s*:\s*(\S+)/i) ?? find(header, /\b(\d+)\s*DEG/i);
    const block = readSpacedBlocks(lines);
    return block
      ? [{ ...block, name: name?.[0] ?? component ?? '', vertical, unit: block.unit ?? unit }]
      : [];
  },
};
