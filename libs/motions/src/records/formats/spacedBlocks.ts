// Blocks of numbers under a line such as "2000 POINTS OF ACCEL DATA EQUALLY SPACED AT .020 SEC. (UNITS: CM/SEC/SEC)".
import { find, fits, splitSections, stated, type Line } from '../lines';
import { requireAcceleration } from '../NotARecord';
import { readBlock } from '../numbers';

export const BLOCK = /^[\s"]*(\d+)\s+POINTS OF (\w+)\.? DATA EQUALLY[ -]SPACED AT\s*(\S+?)\s*SEC(.*)/i;
export const END = /^\s*\/&|END OF DATA/i;

const QUANTITIES: Record<string, string> = { acc: 'acceleration', vel: 'velocity', dis: 'displacement' };

/** The block of accelerations among some lines. The others are read too, to show that the file is whole. */
export function readSpacedBlocks(lines: Line[]): { values: number[]; dt: number; unit?: string } | undefined {
  const end = lines.findIndex((line) => fits(END, line));
  const blocks = splitSections(end < 0 ? lines : lines.slice(0, end), BLOCK).map(([title, ...data]) => {
    const [points, quantity, dt, rest] = find([title], BLOCK) ?? [];
    return { quantity, dt, rest, values: readBlock(data, stated(points, 'the number of points')) };
  });
  if (blocks.length === 0) return undefined;
  const { quantity, dt, rest, values } = blocks.find(({ quantity }) => /^acc/i.test(quantity)) ?? blocks[0];
  requireAcceleration(QUANTITIES[quantity.slice(0, 3).toLowerCase()] ?? quantity);
  const unit = /\b(?:(?:IN\s+)?UNITS?(?:\s+OF\b|\s+ARE\b)?|IN)\b[\s:=]*([^\s.,)"]+)/i.exec(rest)?.[1];
  return { values, dt: stated(dt, 'the time step'), unit };
}
