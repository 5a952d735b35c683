// Volume 2 of California's CSMIP and of USC: for each channel a header, then blocks of acceleration, velocity and
// displacement.
import { badInput } from '@spandrel/base';
import { find, headerNumber, splitSections, type Line } from '../lines';
import { requireAcceleration } from '../NotARecord';
import type { Channel, RecordFormat } from '../RecordFormat';
import { readSpacedBlocks } from './spacedBlocks';

const START = /^\s*CORRECTED ACCELEROGRAM.*(?:CHAN|COMP\s)/i;

function readChannel(lines: Line[]): Channel {
  const block = readSpacedBlocks(lines);
  if (!block) throw badInput(`it is cut off in the header that starts on line ${lines[0].number}`);
  const header = lines.slice(0, 30);
  const [peak, peakUnit] = find(header, /PEAK ACCELERATION\s*=\s*(\S+)\s+(\S+)/i) ?? [];
  return {
    ...block,
    name: find(header, /(?:CHAN\s*\d+\s*:|\bCOMP\s)\s*(\S+)/i)?.[0] ?? '',
    earthquake: find(header, /\b([A-Z]{3,9}\.? +\d+, *\d{4})/i)?.[0],
    unit: block.unit ?? peakUnit,
    peak: headerNumber(peak),
    peakUnit,
  };
}

export const csmip: RecordFormat = {
  name: 'CSMIP V2',
  mark: /^\s*CORRECTED ACCELEROGRAM.*(?:CHAN|COMP\s)|^Response and Fourier/i,
  read(lines) {
    const volume3 = find(lines.slice(0, 5), /^(Response and Fourier.*)/i)?.[0];
    if (volume3) requireAcceleration(`spectra: ${volume3}`);
    return splitSections(lines, START).map(readChannel);
  },
};
