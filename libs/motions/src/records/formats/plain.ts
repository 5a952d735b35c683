// Columns of numbers or CSV, under any header or none: perhaps a time, and one or more accelerations.
import { badInput, unitFactor } from '@spandrel/base';
import { measuredBy } from '../accelerationUnit';
import { withoutCountLine } from '../columns/countLine';
import { dataLines } from '../columns/dataLines';
import { factsIn, multipleIn } from '../columns/facts';
import { findSeries, rises, type Column } from '../columns/findSeries';
import { findTimeStep } from '../columns/findTimeStep';
import { parseDirection } from '../directions';
import { find, type Line } from '../lines';
import { NotARecord, requireAcceleration } from '../NotARecord';
import { checkCount } from '../numbers';
import type { Channel } from '../RecordFormat';
import { namesAcceleration, otherQuantity, plainLetters } from '../words';

/** A heading of periods or frequencies, as against a remark such as `Frequency range: 0.1-40 Hz`. */
const SPECTRAL_AXIS = /^\W*(period|periyot|freq)(?!\w*(\s+(range|band|of)\b|\s*[:=]))/i;
const SPECTRUM = 'it holds a spectrum, not acceleration over time';
const SPECTRAL_VALUE = /^(p?sa|sa ?\(t\)|spectral.*)$/i;

/** Speaks of a velocity or displacement that is not the data's: a peak, the soil's, or the rate of sampling. */
const ASIDE = /wave|peak|vs30|max|pico|onda|corte|muestreo|dalga|kayma|ornekleme|sampl|speed/;

function accelerationsAmong(columns: Column[], header: Line[]): Column[] {
  const quantity = ({ name, unit }: Column): string | undefined => {
    if (unit) return measuredBy(unit) === 'acceleration' ? undefined : measuredBy(unit);
    if (namesAcceleration(name) || ASIDE.test(plainLetters(name))) return undefined;
    const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
    return otherQuantity(words) ?? otherQuantity(/^(vel|dis)/i.exec(name)?.[0] ?? '');
  };
  const accelerations = columns.filter((column) => !quantity(column));
  if (accelerations.length === 0) {
    const [{ name, unit }] = columns;
    const heading = `${name}${unit ? ` in ${unit}` : ''}`.trim().slice(0, 80);
    throw new NotARecord(`it holds ${quantity(columns[0])}, not acceleration over time ("${heading}")`);
  }
  const titles = header.map(({ text }) => text.slice(0, 300));
  if (!accelerations.some(({ unit }) => unit) && !titles.some(namesAcceleration)) {
    // Where some columns are headed as another quantity, the last line has been read already.
    const unread = accelerations.length < columns.length ? titles.slice(0, -1) : titles;
    requireAcceleration(unread.find((text) => otherQuantity(text) && !ASIDE.test(plainLetters(text))) ?? '');
  }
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
  const { rest, ...counted } = withoutCountLine(lines);
  const { header, data } = dataLines(rest);
  if (find(header.slice(-2), SPECTRAL_AXIS)) throw new NotARecord(SPECTRUM);
  const { unit, dt, points, component, vertical } = { ...factsIn(header), ...counted };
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
  const [{ name }] = accelerations;
  // The column's own heading says more than a title does.
  const direction = parseDirection(name);
  const offered =
    accelerations.length === 1
      ? [
          {
            ...accelerations[0],
            name: component ?? name,
            vertical: direction ? direction === 'up' : vertical,
          },
        ]
      : accelerations.concat(across ?? []);
  return offered.map((column) => ({
    ...column,
    unit: multiple ? undefined : (column.unit ?? unit),
    dt: step,
    warning: findDoubt(column, multiple),
  }));
}
