import { badInput, decodeText, MOST } from '@spandrel/base';
import { correctMotion } from '../correction/correctMotion';
import { peakMagnitude, type Motion } from '../Motion';
import { sizeInG } from './accelerationUnit';
import { isVerticalFile, parseDirection } from './directions';
import { afad } from './formats/afad';
import { asa } from './formats/asa';
import { cosmos } from './formats/cosmos';
import { csmip } from './formats/csmip';
import { cwb } from './formats/cwb';
import { esm } from './formats/esm';
import { geonet } from './formats/geonet';
import { isesd } from './formats/isesd';
import { knet } from './formats/knet';
import { peer } from './formats/peer';
import { readPlain } from './formats/plain';
import { sap } from './formats/sap';
import { smc } from './formats/smc';
import { volume1 } from './formats/volume1';
import { fits, splitLines } from './lines';
import { NotARecord } from './NotARecord';
import { refuseOtherFiles } from './otherFiles';
import { isVertical, listChannels, pickChannel } from './pickChannel';
import type { Channel, RecordHints } from './RecordFormat';
import { findDamage, findDrift, findFilterLoss, findMarker } from './signalFaults';

const FORMATS = [cosmos, geonet, csmip, volume1, smc, esm, afad, knet, cwb, asa, peer, sap, isesd];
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

/** A name goes into the database, which holds neither a NUL nor half of a surrogate pair. */
function storable(name: string): string {
  return name.replace(/[\0\p{Surrogate}]/gu, '');
}

function toRecording(format: string, channel: Channel, hints: RecordHints): Recording {
  const { name, values, earthquake, uncorrected, warning } = channel;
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
  const corrected = { dt, samples: correctMotion({ dt, samples }, hints) };
  const marker = findMarker(values, dt);
  const warnings = [
    uncorrected && !hints.baseline && !hints.filter?.highPass ? 'it is an uncorrected record' : [],
    warning ?? [],
    stepOnTop,
    // The mark of a gap would also be taken for a wrong unit and an offset.
    marker ?? [...findDoubts(channel, unit, pga), ...findDamage({ dt, samples }), ...findDrift(corrected)],
    hints.filter ? findFilterLoss({ dt, samples }, corrected) : [],
  ];
  return {
    format,
    component: storable(name),
    vertical: isVertical(channel),
    unit,
    earthquake: earthquake && storable(earthquake).toLowerCase().replace(/\s+/g, ' ').trim(),
    warnings: warnings.flat(),
    ...corrected,
  };
}

function readChannels(
  bytes: Uint8Array,
  { fileName = '' }: RecordHints,
): { format: string; channels: Channel[] } {
  refuseOtherFiles(bytes);
  const text = decodeText(bytes);
  if (text.slice(0, 2000).includes('\0\0'))
    throw new NotARecord('it is not a text file; export the record as text or CSV');
  const lines = splitLines(text);
  if (lines.length === 0) throw badInput('it is empty');
  const top = lines.slice(0, MARK_WITHIN);
  const format = FORMATS.find(({ mark }) => top.some((line) => fits(mark, line)));
  const channels = (format?.read ?? readPlain)(lines);
  if (channels.length === 0) throw badInput('it is cut off in its header');
  const [{ name }] = channels;
  const unnamed = channels.length === 1 && (format ? !name : !parseDirection(name));
  if (unnamed && isVerticalFile(fileName)) channels[0].vertical = true;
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
  const horizontals = channels.filter((channel) => !isVertical(channel));
  if (new Set(horizontals.map(({ name }) => name)).size < horizontals.length)
    throw new NotARecord(
      `it has several channels of one direction, as a structure or an array has; choose one by its number:${listChannels(channels)}`,
    );
  return horizontals.map((channel) => toRecording(format, channel, hints));
}
