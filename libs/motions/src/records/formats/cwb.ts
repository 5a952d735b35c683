// Taiwan's CWB: lines of #Key: value, then columns of time and of each component.
import { badInput } from '@spandrel/base';
import { findTimeStep } from '../columns/findTimeStep';
import { readColumns } from '../columns/readColumns';
import { find, fits, stated } from '../lines';
import { checkCount } from '../numbers';
import type { RecordFormat } from '../RecordFormat';

export const cwb: RecordFormat = {
  name: 'CWB',
  mark: /^#\s*SampleRate\s*\(Hz\)/i,
  read(lines) {
    const start = lines.findLastIndex((line) => fits(/^#\s*Data/i, line)) + 1;
    const [header, data] = [lines.slice(0, start), lines.slice(start)];
    const value = (key: string): string | undefined =>
      find(header, new RegExp(`^#\\s*${key}[^:]*:\\s*(.*)`, 'i'))?.[0];
    const names = value('DataSequence')?.match(/\b[A-Z](?=\s*\(|\b)/gi);
    if (!names) throw badInput('its header does not give the DataSequence');
    const rate = stated(value('SampleRate'), 'the SampleRate');
    const [times, ...columns] = readColumns(data, names.length + 1);
    const promised = Math.round(rate * stated(value('RecordLength'), 'the RecordLength'));
    // The length may or may not count the last step.
    if (times.length !== promised + 1) checkCount(times.length, promised);
    const step = findTimeStep(times, data);
    if (Math.abs(step * rate - 1) > 1e-3)
      throw badInput(`its header says ${rate} Hz, but its times are ${step} s apart`);
    return names.map((name, i) => ({
      name,
      earthquake: value('Origin Time'),
      unit: value('AmplitudeUnit')?.match(/^[^\s.]+/)?.[0],
      dt: 1 / rate,
      peak: value(`AmplitudeMAX\\.\\s*${name}`)
        ?.split('~')
        .reduce((most, each) => Math.max(most, Math.abs(Number(each.replace(',', '.')))), 0),
      values: columns[i],
    }));
  },
};
