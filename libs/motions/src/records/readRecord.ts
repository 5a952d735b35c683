import { badInput, decodeText, MOST } from '@spandrel/base';
import { peakMagnitude, type Motion } from '../Motion';
import { sizeInG } from './accelerationUnit';
import { afad } from './formats/afad';
import { cosmos } from './formats/cosmos';
import { csmip } from './formats/csmip';
import { cwb } from './formats/cwb';
import { esm } from './formats/esm';
import { geonet } from './formats/geonet';
import { knet } from './formats/knet';
import { peer } from './formats/peer';
import { readPlain } from './formats/plain';
import { smc } from './formats/smc';
import { fits, splitLines } from './lines';
import { NotARecord } from './NotARecord';
import { isVertical, pickChannel } from './pickChannel';
import type { Channel, RecordHints } from './RecordFormat';

const FORMATS = [cosmos, geonet, csmip, smc, esm, afad, knet, cwb, peer];
const VERTICAL_FILE = /([-_. ](up|ud|u-d|v|z|vert|vertical|h[ngl]z)|dwn)(\.\w+)?$/i;
const MARK_WITHIN = 100;
/** s */
const LONGEST_STEP = 0.5;
/** g. Hardly any record is stronger, and none that is weaker is of use in design. */
const PLAUSIBLE = { least: 0.002, most: 2.5 };

export interface Recording extends Motion {
  format: string;
  /** The channel's name; '' if the file gives none. */
  component: string;
  vertical: boolean;
  /** The unit of the file's numbers. */
  unit: string;
  earthquake?: string;
  warnings: string[];
}

function settleUnit(channel: Channel, { unit, dt }: RecordHints): string {
  const missing = [!(channel.unit ?? unit) && 'unit', !(channel.dt ?? dt) && 'time step'].filter(Boolean);
  if (missing.length)
    throw badInput(
      `it does not state its ${missing.join(' or its ')}; give ${missing.map((what) => (what === 'unit' ? what : 'dt')).join(' and ')}`,
    );
  if (channel.unit && unit && Math.abs(sizeInG(channel.unit) / sizeInG(unit) - 1) > 1e-9)
    throw badInput(`it says that its unit is ${channel.unit}, which contradicts the ${unit} given`);
  return (channel.unit ?? unit) as string;
}

function settleTimeStep(channel: Channel, { dt }: RecordHints): number {
  if (channel.dt && dt && Math.abs(channel.dt / dt - 1) > 1e-3)
    throw badInput(
      `it says that its time step is ${channel.dt} s, which contradicts the dt of ${dt} s given`,
    );
  const step = (channel.dt ?? dt) as number;
  if (!(step >= 1e-5 && step <= LONGEST_STEP))
    throw badInput(
      `a time step of ${step} s is not that of a record; head a column of milliseconds "time (ms)"`,
    );
  return step;
}

function findDoubts({ peak, peakUnit }: Channel, unit: string, pga: number): string[] {
  const shown = `its peak is ${pga.toPrecision(3)} g`;
  const stated = peak ? Math.abs(peak) * sizeInG(peakUnit ?? unit) : undefined;
  if (stated && Math.abs(pga / stated - 1) > 0.05)
    return [`${shown}, but its header says ${stated.toPrecision(3)} g`];
  const implausible = pga > PLAUSIBLE.most || (pga < PLAUSIBLE.least && !stated);
  return implausible
    ? [`${shown}, which is implausible for an earthquake record; is its unit really ${unit}?`]
    : [];
}

function toRecording(format: string, channel: Channel, hints: RecordHints): Recording {
  const { name, values, earthquake, warning } = channel;
  if (values.length < 2) throw badInput('it holds fewer than two samples');
  if (values.length > MOST.recordPoints) throw badInput(`it has more than ${MOST.recordPoints} points`);
  const unit = settleUnit(channel, hints);
  const size = sizeInG(unit);
  const samples = Float64Array.from(values).map((value) => value * size + 0);
  const pga = peakMagnitude(samples);
  if (!Number.isFinite(pga)) throw badInput('it holds a number that is too large to be an acceleration');
  // Where numbers have no fixed form, a lost exponent is the one cut that shows.
  if (samples.length > 100 && pga > 2 * peakMagnitude(samples.subarray(0, -1)))
    throw badInput(`its last number, ${values.at(-1)}, is far above all the others; is the file cut off?`);
  const dt = settleTimeStep(channel, hints);
  const stepOnTop = !channel.dt && values[0] === dt ? `its first number, ${dt}, may be its time step` : [];
  return {
    format,
    component: name,
    vertical: isVertical(channel),
    unit,
    earthquake: earthquake?.toLowerCase().replace(/\s+/g, ' ').trim(),
    warnings: [warning ?? [], stepOnTop, findDoubts(channel, unit, pga)].flat(),
    dt,
    samples,
  };
}

function readChannels(
  bytes: Uint8Array,
  { fileName = '' }: RecordHints,
): { format: string; channels: Channel[] } {
  const text = decodeText(bytes);
  if (text.slice(0, 2000).includes('\0\0'))
    throw new NotARecord('it is not a text file; export the record as text or CSV');
  const lines = splitLines(text);
  if (lines.length === 0) throw badInput('it is empty');
  const top = lines.slice(0, MARK_WITHIN);
  const format = FORMATS.find(({ mark }) => top.some((line) => fits(mark, line)));
  const channels = (format?.read ?? readPlain)(lines);
  const unnamed = channels.length === 1 && (!format || !channels[0].name);
  if (unnamed && VERTICAL_FILE.test(fileName)) channels[0].vertical = true;
  return { format: format?.name ?? 'columns', channels };
}

/** Reads one channel of a record file, which is known by its content. The caller adds the file's name to errors. */
export function readRecord(bytes: Uint8Array, hints: RecordHints = {}): Recording {
  const { format, channels } = readChannels(bytes, hints);
  return toRecording(format, pickChannel(channels, hints.component), hints);
}

/** Reads every channel that is not vertical. */
export function readHorizontals(bytes: Uint8Array, hints: RecordHints = {}): Recording[] {
  const { format, channels } = readChannels(bytes, hints);
  if (channels.length > 1 && channels.some(({ name }) => !name)) pickChannel(channels);
  return channels
    .filter((channel) => !isVertical(channel))
    .map((channel) => toRecording(format, channel, hints));
}
