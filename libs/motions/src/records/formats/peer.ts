// PEER's AT2: a title, the earthquake, station and component, the quantity and its unit, NPTS and DT, the samples.
import { parseDirection, saysVertical } from '../directions';
import { find, fits, stated, type Line } from '../lines';
import { requireAcceleration } from '../NotARecord';
import { readBlock } from '../numbers';
import type { Channel, RecordFormat } from '../RecordFormat';

const SIZES = /^[\s"]*(?:NPTS\s*=\s*(\d+)[\s,;"]*DT\s*=\s*(\S+)|(\d+)[\s,;]+(\S+)\s+NPTS[\s,;]*DT)/i;
const QUANTITY = /((?:ACCEL|VELOC|DISPL)\w* TIME[- ](?:SERIES|HISTORY).*)/i;

/**
 * Older titles have the component before the agency's number or after no comma, Iran's records call it V1, and a SEED
 * channel may have its location code behind it.
 */
function namesVertical(title: string): boolean {
  const parts = title.split(title.includes(',') ? ',' : /\s+/).filter((part) => part.trim());
  const [last = '', before = ''] = parts.map((part) => part.trim()).reverse();
  if (/^v\d$/i.test(last) || parseDirection(last) === 'up') return true;
  if (/^[hbe][nlhg]z$/i.test(before) && last.length <= 2) return true;
  if (!title.includes(',')) return saysVertical(before) && /^comp/i.test(last);
  const endsInAgency = /station|\s\d+$/i.test(last);
  return /^(up|dwn|v\d?)$/i.test(before) || (endsInAgency && parseDirection(before) === 'up');
}

function readChannel(header: Line[], data: Line[]): Channel {
  const [points, dt] = (find(header, SIZES) ?? []).filter(Boolean);
  const quantityAt = header.findLastIndex((line) => fits(QUANTITY, line));
  requireAcceleration(
    find(header.slice(quantityAt), QUANTITY)?.[0].replace(/FILTER.*/i, '') ?? header.at(-2)?.text ?? '',
  );
  const title = header[quantityAt - 1]?.text.slice(0, 300).replace(/\([^()]*\)\s*$/, '') ?? '';
  return {
    name: title.includes(',') ? (title.split(',').findLast((part) => part.trim()) ?? '').trim() : '',
    vertical: namesVertical(title),
    earthquake: /^.*?\d+\/\d+\/\d+/.exec(title)?.[0],
    unit: find(header.slice(Math.max(0, quantityAt)), /UNITS (?:OF|ARE) \(?([^\s.,;)]+)/i)?.[0],
    dt: stated(dt, 'DT'),
    values: readBlock(
      data.filter(({ text }) => !/^\s*\*\*\* /.test(text)),
      stated(points, 'NPTS'),
    ),
  };
}

export const peer: RecordFormat = {
  name: 'PEER',
  mark: SIZES,
  read(lines) {
    const start = lines.findIndex((line) => fits(SIZES, line)) + 1;
    return [readChannel(lines.slice(0, start), lines.slice(start))];
  },
};
