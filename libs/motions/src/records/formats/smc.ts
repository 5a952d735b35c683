// The USGS's SMC: 11 lines of text, 48 integers, 50 reals, comments, and the samples in cm/s².
import { badInput } from '@spandrel/base';
import { find, fits, headerNumber, splitSections, type Line } from '../lines';
import { NotARecord, requireAcceleration } from '../NotARecord';
import { numbersOn, parseValue, readBlock } from '../numbers';
import type { Channel, RecordFormat } from '../RecordFormat';

const START =
  /^\s*[0-6] +((?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER AMPLITUDE SPECTR\w+)[A-Z ]*$/i;
const HEADER_LINES = 16;

/** Positions among the 98 numbers of the header, from 0. A real that is not given is 1.7e38. */
const ANGLE_FROM_UP = 12;
const COMMENTS = 15;
const POINTS = 16;
const RATE = 49;

function readChannel(lines: Line[]): Channel {
  const title = find(lines, START)?.[0] ?? '';
  requireAcceleration(title);
  const start = lines.findIndex((line) => fits(/^(\s+-?\d+){8}$/, { ...line, text: ` ${line.text}` }));
  const header = numbersOn(lines.slice(start, start + HEADER_LINES)).map(parseValue);
  if (start < 0 || header.length !== 98)
    throw badInput('its header of 48 integers and 50 reals is cut off or damaged');
  if (!(header[RATE] > 0 && header[RATE] < 1e30))
    throw new NotARecord('it is an uncorrected record at uneven times; use the corrected file');
  const text = lines.slice(0, start);
  const rest = lines.slice(start + HEADER_LINES);
  return {
    name: find(text, /component\s*=\s*(\S+)/i)?.[0] ?? '',
    vertical: [0, 180].includes(header[ANGLE_FROM_UP]),
    earthquake: find(text, /^\s*(\d{4} +\d+ +\d+ +\d+)/)?.[0],
    uncorrected: /^un/i.test(title),
    unit: 'cm/s²',
    dt: 1 / header[RATE],
    peak: headerNumber(find(text, /\bpk[a-z ]*=(.*)/i)?.[0]),
    values: readBlock(
      rest.filter((line, i) => i >= header[COMMENTS] || !fits(/^\s*\||[a-cf-z]/i, line)),
      header[POINTS],
    ),
  };
}

export const smc: RecordFormat = {
  name: 'USGS SMC',
  mark: START,
  read: (lines) => splitSections(lines, START).map(readChannel),
};
