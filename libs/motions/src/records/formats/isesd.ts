// The European Strong-Motion Database (ISESD): lines of key: value, then blocks of numbers, each under a line such as
// "-> corrected acceleration time histories".
import { factsIn } from '../columns/facts';
import { find, fits, splitSections } from '../lines';
import { requireAcceleration } from '../NotARecord';
import { readBlock } from '../numbers';
import type { RecordFormat } from '../RecordFormat';
import { readPlain } from './plain';

const BLOCK = /^[\s"]*->\s*(.*time histor.*)/i;

export const isesd: RecordFormat = {
  name: 'ISESD',
  mark: BLOCK,
  read(lines) {
    const header = lines.slice(
      0,
      lines.findIndex((line) => fits(BLOCK, line)),
    );
    const blocks = splitSections(lines, /^[\s"]*->/);
    const [title, ...data] = blocks.find(([first]) => fits(/accel/i, first)) ?? blocks[0];
    requireAcceleration(title.text.slice(0, 300));
    const { dt, points, component, vertical, unit } = factsIn(header);
    const uncorrected = fits(/uncorrected/i, title);
    // Digitised film has a time beside each sample.
    if (!dt || !points)
      return readPlain([...header, ...data]).map((channel) => ({ ...channel, uncorrected }));
    return [
      {
        name: component ?? '',
        vertical,
        earthquake: find(header, /^\s*earthquake (?:code|id)\s*:\s*(\S+)/i)?.[0],
        uncorrected,
        unit: find(header, /^\s*units\s*:\s*([^\s,&]+)/i)?.[0] ?? unit,
        dt,
        values: readBlock(data, points),
      },
    ];
  },
};
