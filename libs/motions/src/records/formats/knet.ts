// Japan's K-NET and KiK-net: 17 lines of header, then counts, eight to a line, about an offset.
import { badInput } from '@spandrel/base';
import { after, find, headerNumber, stated, type Line } from '../lines';
import { readBlock } from '../numbers';
import type { RecordFormat } from '../RecordFormat';

/** KiK-net numbers its channels: three in the borehole, then three at the surface. */
const DIRECTIONS = ['N-S', 'E-W', 'U-D'];
const WIDTH = 9;

/** A count has no decimals to show that it is cut off, but it ends at a fixed column. */
function checkLastCount(data: Line[]): void {
  const aligned = ({ text }: Line): boolean => text.length % WIDTH === WIDTH - 1;
  const last = data[data.length - 1];
  if (data.length > 1 && data.slice(-20, -1).every(aligned) && !aligned(last))
    throw badInput(`line ${last.number}: it is cut off in the middle of its last number`);
}

export const knet: RecordFormat = {
  name: 'K-NET/KiK-net',
  mark: /^Sampling Freq\s*\(Hz\)/i,
  read(lines) {
    const value = (key: string): string | undefined =>
      find(lines.slice(0, 100), new RegExp(`^${key}\\s*(.*)`, 'i'))?.[0];
    const data = after(lines, /^Memo/i);
    const rate = stated(value('Sampling Freq\\s*\\(Hz\\)'), 'the sampling frequency');
    const counts = readBlock(
      data,
      Math.round(rate * stated(value('Duration Time\\s*\\(s\\)'), 'the duration')),
    );
    checkLastCount(data);
    const [, full, unit, fullCount] = /(.*)\((.*)\)\s*\/(.*)/.exec(value('Scale Factor') ?? '') ?? [];
    const factor = stated(full, 'the scale factor') / stated(fullCount, 'the scale factor');
    const mean = counts.reduce((sum, count) => sum + count, 0) / counts.length;
    const direction = value('Dir\\.') ?? '';
    return [
      {
        name: /^[1-6]$/.test(direction) ? DIRECTIONS[(Number(direction) - 1) % 3] : direction,
        warning: /^[1-3]$/.test(direction)
          ? 'it was recorded in the borehole, not at the surface'
          : undefined,
        earthquake: value('Origin Time'),
        unit,
        dt: 1 / rate,
        peak: headerNumber(value('Max\\. Acc\\.\\s*\\(gal\\)')),
        values: counts.map((count) => (count - mean) * factor),
      },
    ];
  },
};
