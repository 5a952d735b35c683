// COSMOS 1.20: for each series a text header, 100 integers, 100 reals, comments, and the samples.
import { badInput } from '@spandrel/base';
import { after, find, headerNumber, splitSections, stated, type Line } from '../lines';
import { NotARecord, requireAcceleration } from '../NotARecord';
import { numbersOn, parseValue, readBlock } from '../numbers';
import type { Channel, RecordFormat } from '../RecordFormat';

const START = /^(.*)\(Format v\s*\d+\.\d+ with\s+\d+ text lines\)/i;
const DATA = /^\s*(\d+)\s+[a-z. ]+pts,\s*approx\s*(\S+)\s*secs?,\s*units\s*=\s*([^\s(,]+)/i;
const REALS = /Real-header values follow/i;

/** Positions in the headers, from 0, and the azimuths that stand for up, down and vertical. */
const AZIMUTH = 53;
const RAW_STEP = 33;
const STEP_IN_MS = 61;
const PEAK = 63;
const VERTICAL = [400, 401, 402];

function readChannel(lines: Line[]): Channel {
  const data = after(lines, DATA, /^\s*(End-of-data|\/&)/i);
  const [points, seconds, unit] = find(lines, DATA) ?? [];
  if (/count/i.test(unit)) throw new NotARecord('it holds raw counts; use the corrected V2 file');
  const integers = numbersOn(after(lines, /Integer-header values follow/i, REALS)).map(parseValue);
  const reals = numbersOn(after(lines, REALS, /Comment line/i)).map(parseValue);
  const dt = reals[STEP_IN_MS] > 0 ? reals[STEP_IN_MS] / 1000 : reals[RAW_STEP];
  const duration = stated(seconds, 'the duration');
  if (!(Math.abs(dt * Number(points) - duration) <= 1 + 0.02 * duration))
    throw badInput(`its header gives ${points} points ${dt} s apart, but a length of ${duration} s`);
  const header = lines.slice(0, 100);
  const direction = find(header, /^Sta Cha\w*[\s:]*\S*?:\s*([^\s(]+)/i)?.[0];
  const code = find(header, /<SCNL>\s*[^.]*\.(\w+)\./i)?.[0];
  return {
    name: (/^other$/i.test(direction ?? 'other') ? code : direction) ?? '',
    vertical: VERTICAL.includes(integers[AZIMUTH]) || /z$/i.test(code ?? ''),
    earthquake: find(header, /^Origin:\s*(\d[\d/,: ]+)/i)?.[0],
    uncorrected: /uncor/i.test(lines[0].text),
    unit,
    dt,
    peak: reals[PEAK] === -999 ? undefined : reals[PEAK],
    values: readBlock(data, headerNumber(points) ?? 0),
  };
}

export const cosmos: RecordFormat = {
  name: 'COSMOS',
  mark: START,
  read(lines) {
    const sections = splitSections(lines, START);
    const titleOf = (section: Line[]): string => find(section, START)?.[0] ?? '';
    const accelerations = sections.filter((section) => /accel/i.test(titleOf(section)));
    const chosen = accelerations.length ? accelerations : sections;
    requireAcceleration(titleOf(chosen[0]));
    return chosen.map(readChannel);
  },
};
