// California's CSMIP Volume 2: for each channel a header, then blocks of acceleration, velocity and displacement.
import { badInput } from '@spandrel/base';
import { find, fits, headerNumber, splitSections, stated, type Line } from '../lines';
import { NotARecord, requireAcceleration } from '../NotARecord';
import { readBlock } from '../numbers';
import type { Channel, RecordFormat } from '../RecordFormat';

const START = /^\s*CORRECTED ACCELEROGRAM.*CHAN/i;
const BLOCK = /^\s*(\d+) POINTS OF (\w+) DATA EQUALLY SPACED AT\s*(\S+)\s*SEC(.*)/i;

function readChannel(lines: Line[]): Channel {
  const end = lines.findIndex((line) => fits(/^\s*\/&|END OF DATA/i, line));
  const blocks = splitSections(end < 0 ? lines : lines.slice(0, end), BLOCK).map(([title, ...data]) => {
    const [points, quantity, dt, rest] = find([title], BLOCK) ?? [];
    return { quantity, dt, rest, values: readBlock(data, stated(points, 'the number of points')) };
  });
  if (blocks.length === 0)
    throw badInput(`it is cut off in the header that starts on line ${lines[0].number}`);
  const { quantity, dt, rest, values } = blocks.find(({ quantity }) => /^acc/i.test(quantity)) ?? blocks[0];
  const header = lines.slice(0, 30);
  const [peak, peakUnit] = find(header, /PEAK ACCELERATION\s*=\s*(\S+)\s+(\S+)/i) ?? [];
  requireAcceleration(`${quantity} ${find(header, /\bData: (\w+)/i) ?? ''}`.replace(/^(acc\w*).*/i, '$1'));
  return {
    name: find(header, /CHAN\s*\d+\s*:\s*(\S+)/i)?.[0] ?? '',
    earthquake: find(header, /\b([A-Z]{3,9}\.? +\d+, *\d{4})/i)?.[0],
    unit: /(?:UNITS:|\bIN)\s*([^\s.)]+)/i.exec(rest)?.[1] ?? peakUnit,
    dt: stated(dt, 'the time step'),
    peak: headerNumber(peak),
    peakUnit,
    values,
  };
}

export const csmip: RecordFormat = {
  name: 'CSMIP V2',
  mark: /^\s*CORRECTED ACCELEROGRAM.*CHAN|^\s*UNCORRECTED ACCELEROGRAM DATA/i,
  read(lines) {
    requireAcceleration(find(lines.slice(0, 5), /^(Response and Fourier.*)/i)?.[0] ?? '');
    const sections = splitSections(lines, START);
    if (sections.length === 0)
      throw new NotARecord("it is CSMIP's uncorrected Volume 1; use the corrected V2 file");
    return sections.map(readChannel);
  },
};
