import { badInput, located, parseQuantity } from '@spandrel/base';
import { readRecordFile } from '@spandrel/files';
import { measureIntensity, motionDuration, responseSpectrum } from '@spandrel/motions';
import type { Command } from 'commander';
import { formatNumber, formatTable } from '../print/format';

const PERIODS = '0.01,0.02,0.05,0.1,0.15,0.2,0.3,0.4,0.5,0.75,1,1.5,2,3,4,5,7.5,10';

interface Options {
  unit?: string;
  dt?: string;
  component?: string;
  sheet?: string;
  baseline?: string;
  highPass?: string;
  lowPass?: string;
  filterOrder?: string;
  periods: string;
  damping: string;
  json?: boolean;
}

function parseNumber(option: string, text: string, unit: string, [least, most]: [number, number]): number {
  return located({ prefix: option }, () => {
    const value = parseQuantity(text, unit);
    if (value !== undefined && value >= least && value <= most) return value;
    throw badInput(`expected a number from ${least} to ${most}, found "${text}"`);
  });
}

function parseFilter({ highPass, lowPass, filterOrder }: Options): Record<string, number> | undefined {
  const filter = {
    ...(highPass !== undefined && { highPass: parseNumber('--high-pass', highPass, 'Hz', [0.005, 1000]) }),
    ...(lowPass !== undefined && { lowPass: parseNumber('--low-pass', lowPass, 'Hz', [0.1, 10_000]) }),
    ...(filterOrder !== undefined && { order: parseNumber('--filter-order', filterOrder, '', [1, 8]) }),
  };
  return Object.keys(filter).length ? filter : undefined;
}

async function record(file: string, options: Options): Promise<void> {
  const periods = options.periods.split(',').map((text) => parseNumber('--periods', text, 's', [0, 100]));
  const damping = parseNumber('--damping', options.damping, '', [0, 0.9]);
  const dt = options.dt === undefined ? undefined : parseNumber('--dt', options.dt, 's', [1e-5, 0.5]);
  const [{ baseline }, filter] = [options, parseFilter(options)];
  const recording = await readRecordFile(file, { ...options, dt, filter });
  const { format, component, vertical, unit, samples } = recording;
  const warnings = [...(vertical ? ['it is a vertical component'] : []), ...recording.warnings];
  const facts = {
    dt: recording.dt,
    points: samples.length,
    duration: Number(motionDuration(recording).toPrecision(12)),
    ...measureIntensity(recording),
  };
  const spectrum = responseSpectrum(recording, periods, damping).map((sa, i) => ({ period: periods[i], sa }));
  for (const warning of warnings) console.error(`Warning: ${file}: ${warning}`);
  if (options.json)
    return console.log(
      JSON.stringify(
        { format, component, vertical, unit, baseline, filter, ...facts, damping, spectrum, warnings },
        null,
        2,
      ),
    );
  const lines = {
    Format: `${format}, in ${unit}`,
    ...((component || vertical) && { Component: `${component}${vertical ? ' (vertical)' : ''}`.trim() }),
    ...(baseline && { Baseline: `${baseline}, removed` }),
    ...(filter?.highPass && { 'High-pass filter': `${filter.highPass} Hz` }),
    ...(filter?.lowPass && { 'Low-pass filter': `${filter.lowPass} Hz` }),
    'Time step': `${facts.dt} s`,
    Length: `${facts.points} points, ${formatNumber(facts.duration)} s`,
    PGA: `${formatNumber(facts.pga)} g`,
    PGV: `${formatNumber(facts.pgv)} m/s`,
    'Arias intensity': `${formatNumber(facts.ariasIntensity)} m/s`,
    'Significant duration': `${formatNumber(facts.significantDuration)} s (5 % to 95 %)`,
  };
  for (const [label, text] of Object.entries(lines)) console.log(label.padEnd(22) + text);
  console.log(`\nSpectrum at ${formatNumber(100 * damping)} % damping`);
  console.log(
    formatTable(
      ['Period (s)', 'Sa (g)'],
      spectrum.map(({ period, sa }) => [period, sa]),
    ),
  );
}

export function define(command: Command): void {
  command
    .argument('<file>', 'an accelerogram, in any format that Spandrel reads; one in a zip is a.zip/NAME')
    .option('--unit <unit>', 'where the file states none: g, m/s2, cm/s2, gal, mm/s2, in/s2')
    .option('--dt <seconds>', 'the time step, where the file states none')
    .option('--component <name>', 'in a file of several channels, the name or number of one')
    .option('--sheet <name>', 'in an xlsx file of several records, the worksheet of one')
    .option('--baseline <polynomial>', 'remove a fitted baseline: mean, linear, quadratic or cubic')
    .option('--high-pass <hertz>', 'filter out the frequencies below this')
    .option('--low-pass <hertz>', 'filter out the frequencies above this')
    .option('--filter-order <order>', 'of the Butterworth filter; 4 by default')
    .option('--periods <list>', 'of the spectrum, in seconds', PERIODS)
    .option('--damping <ratio>', 'of the spectrum', '0.05')
    .option('--json', 'print JSON, in s, g and m/s')
    .action(record);
}
