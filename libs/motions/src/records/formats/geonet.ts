// New Zealand's GeoNet V2A and V1A: for each component 16 lines of text and 10 of numbers, then the accelerations,
// velocities and displacements.
import { badInput } from '@spandrel/base';
import { after, find, headerNumber, splitSections, stated, type Line } from '../lines';
import { isNumeric, numbersOn, parseValue, readBlock } from '../numbers';
import type { Channel, RecordFormat } from '../RecordFormat';

const START = /^(?:Un)?corrected accelerogram\s+(\S+).*(?:GNS|Geological|Nuclear)/i;
const PEAK = /^Acceleration:\s*peak\s*(\S+)\s+(\S+)/i;
const NUMERIC_HEADER_LINES = 10;

function readChannel(lines: Line[]): Channel {
  const header = lines.slice(0, 16);
  const rest = after(lines, PEAK);
  const numeric = rest.slice(rest.findIndex(isNumeric));
  if (numeric.length <= NUMERIC_HEADER_LINES)
    throw badInput(`it is cut off in the header that starts on line ${lines[0].number}`);
  const points = stated(find(header, /^Number of points(.*)/i)?.[0], 'the number of points');
  const [, velocities, displacements] = numbersOn([numeric[3]]).slice(3, 6).map(parseValue);
  const data = numeric.slice(NUMERIC_HEADER_LINES);
  // Each of the three series starts on a new line of ten.
  const [first, second] = [points, velocities].map((count) => Math.ceil(count / 10));
  const values = readBlock(data.slice(0, first), points);
  if (data.length > first) {
    readBlock(data.slice(first, first + second), velocities);
    readBlock(data.slice(first + second), displacements);
  }
  const [peak, unit] = find(header, PEAK) ?? [];
  const factor = headerNumber(find(header, /in units of(.*)/i)?.[0]) ?? 1;
  return {
    name: find(header, /^Component\s+(\S+)/i)?.[0] ?? '',
    vertical: find(header, /^Component.*(vertical)/i) !== undefined,
    earthquake: find(header, /^(\d{4} \w+ +\d+.*UT)/i)?.[0],
    uncorrected: /^un/i.test(lines[0].text),
    unit,
    dt: stated(find(header, /(?:data at|intervals of)\s*(\S+)\s*s/i)?.[0], 'the time step'),
    peak: headerNumber(peak),
    values: values.map((value) => value * factor),
  };
}

export const geonet: RecordFormat = {
  name: 'GeoNet',
  mark: START,
  read: (lines) => splitSections(lines, START).map(readChannel),
};
