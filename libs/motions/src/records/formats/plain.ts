// Columns of numbers or CSV, under any header or none: perhaps a time, and one or more accelerations.
import { badInput, unitFactor } from '@spandrel/base';
import { measuredBy } from '../accelerationUnit';
import { dataLines } from '../columns/dataLines';
import { factsIn, multipleIn } from '../columns/facts';
import { findSeries, rises, type Column } from '../columns/findSeries';
import { findTimeStep } from '../columns/findTimeStep';
import { find, type Line } from '../lines';
import { NotARecord, requireAcceleration } from '../NotARecord';
import { checkCount } from '../numbers';
import type { Channel } from '../RecordFormat';

/** A heading of periods or frequencies, as against a remark such as `Frequency range: 0.1-40 Hz`. */
const SPECTRAL_AXIS = /^\W*(period|freq)(?!\w*(\s+(range|band|of)\b|\s*[:=]))/i;
const SPECTRUM = 'it holds a spectrum, not acceleration over time';
const SPECTRAL_VALUE = /^(p?sa|sa ?\(t\)|spectral.*)$/i;

function accelerationsAmong(columns: Column[], header: Line[]): Column[] {
  const isOther = ({ name, unit }: Column): boolean =>
    unit ? measuredBy(unit) !== 'acceleration' : /^(vel|dis)/i.test(name) && !/acc/i.test(name);
  const accelerations = columns.filter((column) => !isOther(column));
  if (accelerations.length === 0) {
    const [{ name, unit }] = columns;
    requireAcceleration(
      unit
        ? `${name} in ${unit}, a ${measuredBy(unit)}`
        : name.replace(/^vel$/i, 'velocity').replace(/^disp?$/i, 'displacement'),
    );
    throw new NotARecord(`its column "${name}" is not an acceleration`);
  }
  if (!accelerations.some(({ unit }) => unit) && !find(header, /(acc)/i))
    requireAcceleration(
      find(header, /(.*\b(?:velocity|displacement)\b.*)/i)?.[0].replace(/.*(wave|peak|vs30).*/i, '') ?? '',
    );
  return accelerations;
}

function isSpectral({ name, values }: Column): boolean {
  return SPECTRAL_VALUE.test(name) && values.every((value) => value >= 0);
}

function findDoubt({ values }: Column, multiple: string | undefined): string | undefined {
  if (multiple) return `its header says "${multiple}", but its numbers are taken to be in the unit given`;
  return values.length > 20 && rises(values) ? 'its numbers keep rising, as times do' : undefined;
}

export function readPlain(lines: Line[]): Channel[] {
  const { header, data } = dataLines(lines);
  if (find(header.slice(-2), SPECTRAL_AXIS)) throw new NotARecord(SPECTRUM);
  const { unit, dt, points, component } = factsIn(header);
  const multiple = multipleIn(header);
  const { columns, time, across } = findSeries(header, data, points);
  if (columns.some(isSpectral)) throw new NotARecord(SPECTRUM);
  if (columns.length === 0) throw new NotARecord('it has times, but no accelerations');
  const step =
    time && time.values.length > 1
      ? findTimeStep(time.values, time.lines) * unitFactor(time.unit ?? 's', 's')
      : dt;
  if (dt && step && Math.abs(step / dt - 1) > 1e-3)
    throw badInput(`its header says a step of ${dt} s, but its times are ${step} s apart`);
  const accelerations = accelerationsAmong(columns, header);
  if (points) checkCount(accelerations[0].values.length, points);
  const offered =
    accelerations.length === 1
      ? [{ ...accelerations[0], name: component ?? accelerations[0].name }]
      : accelerations.concat(across ?? []);
  return offered.map((column) => ({
    ...column,
    unit: multiple ? undefined : (column.unit ?? unit),
    dt: step,
    warning: findDoubt(column, multiple),
  }));
}
