// Türkiye's AFAD: lines of KEY : value, then a column for each of N-S, E-W and U-D.
import { readColumns } from '../columns/readColumns';
import { after, find, headerNumber, stated } from '../lines';
import { checkCount } from '../numbers';
import type { RecordFormat } from '../RecordFormat';

const HEADINGS = /^[\s"]*([NEUS]-[SWDN])[\s;,"]+([NEUS]-[SWDN])[\s;,"]+([NEUS]-[SWDN])/i;

export const afad: RecordFormat = {
  name: 'AFAD',
  mark: /^STRONG GROUND MOTION RECORDS OF T|^RAW PGA VALUES/i,
  read(lines) {
    const header = lines.slice(0, 100);
    const data = after(lines, HEADINGS);
    const names = find(lines, HEADINGS) ?? [];
    const columns = readColumns(data, names.length);
    checkCount(
      columns[0].length,
      stated(find(header, /^NUMBER OF DATA\s*:(.*)/i)?.[0], 'the number of data'),
    );
    const [unit, peaks = ''] = find(header, /PGA VALUES\s*\((.*?)\)\s*:(.*)/i) ?? [];
    return names.map((name, i) => ({
      name,
      earthquake: find(header, /^EARTHQUAKE DATE\s*:\s*(.*)/i)?.[0],
      unit,
      dt: stated(find(header, /^SAMPLING INTERVAL.*?:(.*)/i)?.[0], 'the sampling interval'),
      peak: headerNumber(peaks.split(`(${name})`)[1]),
      values: columns[i],
    }));
  },
};
