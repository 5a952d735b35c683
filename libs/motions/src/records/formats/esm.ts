// The DYNA format of ESM, ITACA and AFAD's newer downloads: lines of KEY: value, then the samples.
import { find, fits, headerNumber, stated } from '../lines';
import { requireAcceleration } from '../NotARecord';
import { isNumeric, readBlock } from '../numbers';
import type { RecordFormat } from '../RecordFormat';

const STEP = /^SAMPLING_INTERVAL_S\s*:/i;

export const esm: RecordFormat = {
  name: 'ESM/ITACA',
  mark: STEP,
  read(lines) {
    const stepAt = lines.findIndex((line) => fits(STEP, line));
    const found = lines.findIndex((line, i) => i > stepAt && isNumeric(line));
    const start = found < 0 ? lines.length : found;
    const header = lines.slice(0, start);
    const value = (key: string): string | undefined =>
      find(header, new RegExp(`^(?:${key})\\s*:\\s*(.*)`, 'i'))?.[0] || undefined;
    const [peakUnit, peak] = find(header, /^PGA_(\S+)\s*:(.*)/i) ?? [];
    requireAcceleration(value('DATA_TYPE') ?? '');
    return [
      {
        name: value('STREAM|COMPONENT') ?? '',
        earthquake: value('EVENT_ID') ?? value('EVENT_DATE_YYYYMMDD'),
        unit: value('UNITS'),
        dt: stated(value('SAMPLING_INTERVAL_S'), 'SAMPLING_INTERVAL_S'),
        peak: headerNumber(peak),
        peakUnit,
        values: readBlock(lines.slice(start), stated(value('NDATA'), 'NDATA')),
      },
    ];
  },
};
