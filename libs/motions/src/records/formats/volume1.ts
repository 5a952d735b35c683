// The uncorrected Volume 1 of CSMIP, USC, Chile's RENADIC and Iran's BHRC. Each channel has a text header, seven lines
// of integers and seven of reals, then its samples: alone, or each behind its time.
import { badInput } from '@spandrel/base';
import { rises } from '../columns/findSeries';
import { evenSamples } from '../evenSamples';
import { find, fits, headerNumber, splitSections, stated, type Line } from '../lines';
import { NotARecord, requireAcceleration } from '../NotARecord';
import { numbersOn, parseValue, readBlock } from '../numbers';
import type { Channel, RecordFormat } from '../RecordFormat';
import { BLOCK, END, readSpacedBlocks } from './spacedBlocks';

const START = /^\s*(?:FILE\s+\d+ OF )?UNCORRECTED ACCELEROGRAM DATA|^\W*VOL1DS/i;
const AT_A_RATE = /^\s*(\d+)\s+Accelerogram points at\s*(\S+)\s*pts\/sec in units of\s*([^\s.]+)/i;
const INTEGERS = /^[\s\d-]{25,}$/;
const [INTEGER_LINES, REAL_LINES] = [7, 7];

type Samples = Pick<Channel, 'values' | 'dt' | 'unit' | 'warning'>;

/** Samples under no line of their own. BHRC's have no times, and their rate starts the second line of reals. */
function readBareSamples(text: Line[], reals: Line[], data: Line[]): Samples {
  const points = stated(find(text, /NO\. OF POINTS\s*=(.*)/i)?.[0], 'the number of points');
  const seconds = stated(find(text, /(?:DURATION|RECORD LENGTH)\s*=(.*)/i)?.[0], 'the duration');
  const firsts = numbersOn(data.slice(0, 20)).filter((_, i) => i % 2 === 0);
  const rate = parseValue(numbersOn([reals[1]])[0]);
  const fitsRate = Math.abs(seconds * rate - points) <= 1 + 0.001 * points;
  const held = numbersOn(data).length;
  if (held < 1.5 * points && (fitsRate || !rises(firsts.map(parseValue)))) {
    const values = readBlock(data, points);
    if (!fitsRate) throw badInput(`its header gives no rate that fits ${points} points in ${seconds} s`);
    return { values, dt: 1 / rate };
  }
  if (held < 2 * points)
    throw badInput(`it is cut off: its header promises ${points} points, but it holds ${held >> 1}`);
  const pairs = readBlock(data, 2 * points);
  const [times, values] = [0, 1].map((offset) => pairs.filter((_, i) => i % 2 === offset));
  const span = times[points - 1] - times[0];
  if (!(Math.abs(span - seconds) <= 0.1 + 0.01 * seconds))
    throw badInput(`its header gives a length of ${seconds} s, but its times span ${span} s`);
  const perLine = numbersOn([data[0]]).length / 2;
  return evenSamples(
    times,
    values,
    times.map((_, i) => data[Math.min(Math.floor(i / perLine), data.length - 1)]),
  );
}

function readSamples(text: Line[], reals: Line[], data: Line[]): Samples {
  const [points, rate, unit] = find([data[0]], AT_A_RATE) ?? [];
  if (points)
    return { values: readBlock(data.slice(1), Number(points)), dt: 1 / stated(rate, 'the rate'), unit };
  return (fits(BLOCK, data[0]) && readSpacedBlocks(data)) || readBareSamples(text, reals, data);
}

function readChannel(section: Line[]): Channel {
  const end = section.findIndex((line) => fits(END, line));
  const lines = end < 0 ? section : section.slice(0, end);
  const integersAt = lines.findIndex((line) => fits(INTEGERS, line));
  const dataAt = integersAt + INTEGER_LINES + REAL_LINES;
  if (integersAt < 0 || lines.length <= dataAt)
    throw badInput(`it is cut off in the header that starts on line ${section[0].number}`);
  const text = lines.slice(0, integersAt);
  requireAcceleration(find(text, /\bData: (\w+)/i)?.[0] ?? '');
  const samples = readSamples(text, lines.slice(dataAt - REAL_LINES, dataAt), lines.slice(dataAt));
  const written =
    samples.unit ?? find(text, /^\s*UNITS\b.*?\b(?:ARE|IS)\s+(?:SEC\w*\s+AND\s+)?([^\s.,]+)/i)?.[0];
  const inTenths = /^g\/10$/i.test(written ?? '');
  const name = find(text, /^\s*(?:CHAN\s*\d+\s*:|COMP\s)\s*(\S+)/i)?.[0] ?? '';
  const [peak, peakUnit] = find(text, /\bMAX\s*=\s*(\S+)\s+(G)\b/i) ?? [];
  return {
    ...samples,
    name,
    vertical: /^v\d$/i.test(name),
    earthquake: (find(text, /^Origin Time\s*:\s*(.*)/i) ??
      find(text, /\b([A-Z]{3,9}\.? +\d+, *\d{4})/i) ??
      find(text.slice(1, 2), /(.*\d{4}.*)/))?.[0],
    uncorrected: true,
    unit: inTenths ? 'g/10' : written,
    // Its three decimals say too little of a weak record.
    peak: Math.abs(headerNumber(peak) ?? 0) >= 0.02 ? headerNumber(peak) : undefined,
    peakUnit,
  };
}

export const volume1: RecordFormat = {
  name: 'Volume 1',
  mark: START,
  read(lines) {
    // Some recorders have a spare channel, which holds only zeros.
    const channels = splitSections(lines, START)
      .map(readChannel)
      .filter(({ values }) => values.some(Boolean));
    if (channels.length === 0) throw new NotARecord('it holds only zeros');
    return channels;
  },
};
