import { expectClose, sharedFile, withShared } from '@spandrel/testing';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { measureIntensity, readHorizontals, readRecord } from '..';

const GAL = 980.665;
const read = (text, hints) => readRecord(Buffer.from(text), hints);

// One motion in cm/s², of zero mean and 0.01 s a step, written in each format as its specification lays it out.
const WAVE = Array.from({ length: 200 }, (_, i) =>
  Number((-240 * Math.sin((Math.PI * (i + 0.5)) / 10)).toFixed(2)),
);
const HALF = WAVE.map((a) => a / 2);
const block = (values, perLine, write) =>
  values.map((value, i) => write(value) + ((i + 1) % perLine && i + 1 < values.length ? '' : '\n')).join('');
const fixed = (width, decimals) => (value) => value.toFixed(decimals).padStart(width);
const table = (write) =>
  WAVE.map((a, i) => `${write((i / 100).toFixed(2), a.toFixed(3), HALF[i].toFixed(3))}\n`).join('');
const numbered = (length, blank, given) => Array.from({ length }, (_, i) => given[i + 1] ?? blank);

const at2 = (sizes, component = '270') => `PEER NGA STRONG MOTION DATABASE RECORD
Nowhere, 1/2/1990, Depot, ${component}
ACCELERATION TIME SERIES IN UNITS OF G
${sizes}
${block(WAVE, 5, (a) => (a / GAL).toExponential(6).toUpperCase().padStart(15))}`;
const AT2 = at2('NPTS=    200, DT=   .0100 SEC');

const v2 = (channel, name, values) => `Corrected accelerogram   1-2-3   Chan  ${channel}: ${name}     from
Uncorrected Accelerogram Data
Peak acceleration =  -237.050    cm/sec/sec  at   0.040   sec.
   200 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.5)
${block(values, 8, fixed(10, 5))}   200 points of veloc data equally spaced at  .010 sec, in cm/sec. (8f10.6)
${block(HALF, 8, fixed(10, 4))}/&  End of data for channel  ${channel}
`;

const v2a = (name, values) => `Corrected accelerogram 20200101_ABCD_20 GNS Science
Number of points   200    Duration 1.99 sec
Instrument corrected data at 0.010 sec intervals
Component ${name}
Acceleration:  peak  -2370.5 mm/s/s at  0.04 sec
Velocity:      peak 75.00 mm/s
${block(numbered(100, 0, { 34: 200, 35: 200, 36: 200 }), 10, fixed(8, 0))}${block([...values.map((a) => 10 * a), ...HALF, ...HALF], 10, fixed(8, 2))}`;

const FILES = {
  'PEER NGA': [AT2],
  'older PEER': [at2('  200    0.0100    NPTS, DT')],
  ESM: [
    `EVENT_NAME: Köyceğiz\nSAMPLING_INTERVAL_S: 0.010000\nNDATA: 200\nSTREAM: HNE\nUNITS: cm/s^2\nDATA_TYPE: ACCELERATION\nUSER5:\n${block(WAVE, 1, fixed(1, 6))}`,
  ],
  AFAD: [
    `STRONG GROUND MOTION RECORDS OF TURKIYE\nNUMBER OF DATA : 200\nSAMPLING INTERVAL (sec) : 0.01\nRAW PGA VALUES (gal) : (N-S) 118.5 (E-W) 237.05 (U-D) 118.5\n  N-S  E-W  U-D\n${table((_, a, b) => `  ${b}  ${a}  ${b}`)}`,
    'ew',
  ],
  'KiK-net': [
    `Origin Time 2020/01/01 00:00:00\nSampling Freq(Hz) 100Hz\nDuration Time(s)  2\nDir.  5\nScale Factor 2000(gal)/200000\nMax. Acc. (gal) 237.05\nMemo.\n${block(WAVE, 8, (a) => `${fixed(8, 0)(100 * a - 50_000)} `)}`,
  ],
  CSMIP: [v2(1, ' Up', HALF) + v2(2, ' 90 Deg', WAVE), '90'],
  COSMOS: [
    `Corrected acceleration    (Format v01.20 with 13 text lines)\nSta Chan   1: 90 Deg (Rcrdr Chan  1)\n 100 Integer-header values follow on  10 lines, Format= (10I8)\n${block(numbered(100, -999, { 54: 90 }), 10, fixed(8, 0))} 100 Real-header values follow on  20 lines, Format= (5F15.6)\n${block(numbered(100, -999, { 34: 0.02, 62: 10 }), 5, fixed(15, 6))}   1 Comment line(s) follow\n| none\n   200 acceleration pts, approx  2 secs, units=cm/sec2(04),Format=(8F10.5)\n${block(WAVE, 8, fixed(10, 5))}End-of-data for Chan 1\n`,
  ],
  SMC: [
    `2 CORRECTED ACCELEROGRAM\n*\n*\n*\n*\nstation = Depot  component=    360\n*\n*\n*\n*\n*\n${block(numbered(48, -32768, { 13: 90, 16: 1, 17: 200 }), 8, fixed(10, 0))}${block(numbered(50, 1.7e38, { 2: 100 }), 5, (x) => x.toExponential(7).padStart(15))}| 1 comment\n${block(WAVE, 8, (a) => a.toExponential(4).padStart(10))}`,
  ],
  GeoNet: [v2a('N28W  Longitudinal', WAVE) + v2a('Up  Vertical', HALF), 'n28w'],
  CWB: [
    `#RecordLength(sec): 2.00\n#SampleRate(Hz): 100\n#AmplitudeUnit:  gal. DCoffset(corr)\n#DataSequence: Time U(+); N(+); E(+)\n#Data: 4F10.3\n${table((t, a, b) => `  ${t}  ${b}  ${b}  ${a}`)}`,
    'E',
  ],
  CSV: [`time (s),acc (cm/s²)\n${table((t, a) => `${t},${a}`)}`],
};

function expectWave({ dt, samples, vertical, warnings }) {
  expect({ dt, points: samples.length, vertical, warnings }).toEqual({
    dt: 0.01,
    points: 200,
    vertical: false,
    warnings: [],
  });
  WAVE.forEach((a, i) => expectClose(samples[i] * GAL, a, 1e-6, { scale: 240 }));
}

describe.each(Object.entries(FILES))('%s', (_, [text, component]) => {
  test.each(
    Object.entries({
      clean: Buffer.from(text),
      'UTF-16 with CRLF': Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'a code page': Buffer.from(`Köln\n${text}`, 'latin1'),
      'a title and empty rows': Buffer.from(`\ufeffOur record\n\n${text.replaceAll('\n', '\n\n')}`),
      'upper case': Buffer.from(text.toUpperCase()),
      'lower case': Buffer.from(text.toLowerCase()),
      'no last line end': Buffer.from(text.trimEnd()),
    }),
  )('%s', (_, bytes) => expectWave(readRecord(bytes, { component })));

  test('wherever it is cut, it is refused or read rightly', () => {
    const ends = [...Array(60).keys()].map((i) => text.length - i);
    for (const end of [...ends, ...fc.sample(fc.nat(text.length), 150)]) {
      let recording;
      try {
        recording = read(text.slice(0, end), { component });
      } catch (error) {
        expect(error.code, error.stack).toBe('bad-input');
        continue;
      }
      // Plain columns promise no length, and a few lines show no fixed form.
      if (recording.format !== 'columns') expectWave(recording);
      else if (recording.samples.length > 40)
        expectClose(recording.samples.at(-1) * GAL, WAVE[recording.samples.length - 1], 1e-9);
    }
  });
});

test.each(
  Object.entries({
    'semicolons and decimal commas': [`Zeit;a [Gal]\n${table((t, a) => `${t};${a}`.replaceAll('.', ','))}`],
    'tabs and decimal commas': [table((t, a) => `${t}\t${a}`.replaceAll('.', ',')), { unit: 'cm/sec2' }],
    'quoted decimal commas': [table((t, a) => `"${t}","${a}"`.replaceAll('.', ',')), { unit: 'Gal' }],
    'one column of decimal commas': [table((_, a) => a.replace('.', ',')), { unit: 'cm/s²', dt: 0.01 }],
    'a row of units, in ms': [`t acc\nms cm/s2\n${table((t, a) => `${Math.round(1000 * t)} ${a}`)}`],
    'facts in words': [`1990\n# PGA = 0.24 g\n# dt = 0.01 s, units: cm/s/s\n${table((_, a) => a)}`],
    'a counter and a velocity': [
      `,time,vel_cm_s,acc_cm_s2\n${table((t, a, b) => `${Math.round(100 * t)},${t},${b},${a}`)}`,
    ],
    'numbers that run across': [block(WAVE, 5, fixed(12, 3)), { unit: 'gal', dt: 0.01 }],
    'D exponents that touch': [
      block(WAVE, 7, (a) => a.toExponential(5).replace('e', 'D')),
      { unit: 'gal', dt: 0.01 },
    ],
    "SeismoSignal's remarks": [
      `Frequency range: 0.1-40 Hz\nTime[s] Accel[cm/s2]\n${table((t, a) => `${t} ${a}`)}`,
    ],
    'several pairs of time and value on a line': [
      block([...WAVE.keys()], 3, (i) => ` ${(i / 100).toFixed(2)} ${WAVE[i]}`),
      { unit: 'gal' },
    ],
    'a rule under the headings': [`t,a（gal）\n------\n${table((t, a) => `${t},${a}`)}`],
    'a column of remarks': [
      `t,a (gal),Remarks\n${table((t, a) => `${t},${a},${t < 1 ? '"checked, twice"' : ''}`)}`,
    ],
    'one row': [WAVE.join(','), { unit: 'gal', dt: 0.01 }],
    ...Object.fromEntries(
      [
        'Sampling rate: 10 ms, units: cm / s2',
        'Sampling interval: 100 Hz, in cm s-2 as recorded',
        'dt = 1/100 s; unit: cms^-2',
        'Sample rate (msec): 10\nScaled to 0.1 g\nacc (gal)',
      ].map((header) => [header, [`${header}\n${table((_, a) => a)}`]]),
    ),
    'zeros that fill the last line': [`${AT2.trimEnd()}  .0000000E+00\n`],
    'hints that agree with the header': [AT2, { unit: 'G', dt: 0.01 }],
  }),
)('it reads %s', (_, [text, hints]) => expectWave(read(text, hints)));

test('times rounded in print give the true step', () => {
  const text = WAVE.map((a, i) => `${(i / 256).toFixed(4)} ${a}`).join('\n');
  expectClose(read(text, { unit: 'gal' }).dt, 1 / 256, 1e-4);
});

test.each(
  Object.entries({
    velocity: [AT2.replace('ACCELERATION', 'VELOCITY').replace('OF G', 'OF CM/S'), {}, /holds velocity/],
    'ESM displacement': [FILES.ESM[0].replace('ACCELERATION', 'DISPLACEMENT'), {}, /holds displacement/],
    'a column of velocity': [
      FILES.CSV[0].replace('acc (cm/s²)', 'velocity'),
      { unit: 'g' },
      /holds velocity/,
    ],
    'a unit of velocity': [FILES.CSV[0].replace('cm/s²', 'cm/s'), {}, /holds velocity/],
    'a spectrum': [FILES.CSV[0].replace('time', 'Period'), {}, /spectrum/],
    'a spectrum at even periods': ['T (s),Sa (g)\n0,0.4\n0.1,1\n0.2,1', {}, /spectrum/],
    'grouped thousands': ['a (mm/s2)\n12\n981\n1,045\n-730', { dt: 0.01 }, /line 4: its thousands/],
    ...Object.fromEntries(
      ['Units: g * 100', 'acc 1/1000 g', 'unit: cm/s2 x 10', 'acc 10^-3 g'].map((header) => [
        header,
        [`${header}\n${table((_, a) => a)}`, { dt: 0.01 }, /does not state its unit/],
      ]),
    ),
    'too few points': [AT2.replace('200', '205'), {}, /promises 205 points, but it holds 200/],
    'too many points': [AT2.replace('200', '199'), {}, /promises 199 points, but it holds 200/],
    'a lost exponent': [AT2.slice(0, -4), {}, /middle of its last number/],
    'a missing row': [FILES.CSV[0].replace(/^1\.00,.*\n/m, ''), {}, /line 102: the time step is uneven/],
    'a shifted time': [FILES.CSV[0].replace('\n1.00,', '\n1.002,'), {}, /line 102: the time step is uneven/],
    'a missing value': [FILES.CSV[0].replace(/^0\.00,.*/m, '0.00,NaN'), {}, /line 2: "NaN" is not a number/],
    'a slip in the first row': [
      FILES.CSV[0].replace('\n0.00,', '\nabout 0.00,'),
      { unit: 'gal' },
      /line 2: "about" is not a number/,
    ],
    'a number among the remarks': [
      `t,a (gal),Note\n${table((t, a) => `${t},${t > 1 ? '1,045.5' : a},ok`)}`,
      {},
      /line 103: /,
    ],
    'no unit': [table((t, a) => `${t} ${a}`), {}, /does not state its unit; give unit/],
    'no step': [table((_, a) => a), { unit: 'gal' }, /does not state its time step/],
    'a count on top': [
      `200\n${table((_, a) => a)}`,
      { unit: 'gal', dt: 0.01 },
      /looks like the number of points/,
    ],
    'another unit': [AT2, { unit: 'gal' }, /contradicts/],
    'another step': [AT2, { dt: 0.02 }, /contradicts/],
    'no choice': [FILES.CWB[0], {}, /3 channels.*\n {2}1 {2}U \(vertical\)\n {2}2 {2}N\n {2}3 {2}E/],
    'unnamed channels': [table((_, a, b) => `${a} ${b}`), { unit: 'gal', dt: 0.01 }, /choose a component/],
    'an absent channel': [AT2, { component: 'N' }, /no channel "N"/],
  }),
)('it refuses %s', (_, [text, hints, cause]) => expect(() => read(text, hints)).toThrow(cause));

test.each([
  at2('NPTS= 200, DT= .01', 'UP, CDMG STATION 1'),
  at2('NPTS= 200, DT= .01', 'V1'),
  at2('NPTS= 200, DT= .01', 'UD2'),
  AT2.replace(/Nowhere.*/, 'NOWHERE 1/2/90 DEPOT #9 UP'),
  ...['TK.3126.HNZ', 'Vert. accel', 'z_acc'].map((name) => FILES.CSV[0].replace('acc', name)),
])('it knows vertical channel %#', (text) => expect(read(text).vertical).toBe(true));

test.each([
  [`acc (gal/10)\n${table((_, a) => a)}`, /says "gal\/10"/],
  [`0.01\n${table((_, a) => a)}`, /may be its time step/],
  [table((t) => 100 * t), /keep rising/],
])('it doubts file %#', (text, doubt) =>
  expect(read(text, { unit: 'gal', dt: 0.01 }).warnings[0]).toMatch(doubt),
);

test('it knows a vertical channel, and a peak that does not suit its unit', () => {
  expect(read(at2('NPTS= 200, DT= .01', 'UP (CDMG STATION 1)')).vertical).toBe(true);
  expect(
    read(
      table((_, a) => a),
      { unit: 'gal', dt: 0.01, fileName: 'A-UP.txt' },
    ).vertical,
  ).toBe(true);
  expect(readHorizontals(Buffer.from(FILES.AFAD[0])).map(({ component }) => component)).toEqual([
    'N-S',
    'E-W',
  ]);
  expect(
    read(
      table((_, a) => a),
      { unit: 'g', dt: 0.01 },
    ).warnings[0],
  ).toMatch(/implausible/);
  expect(read(FILES.CSMIP[0], { component: 'vertical' }).warnings[0]).toMatch(/its header says/);
});

test.runIf(withShared).each([
  ['TCU065-E.ATH', { unit: 'g', dt: 0.005 }, 0.005, 14001, 0.813816],
  ['TCU065.txt', { component: 'N' }, 0.005, 18000, 563.272 / GAL],
  ['p695/RSN848_LANDERS_CLW-TR.AT2', {}, 0.0039, 7180, 0.417199],
  ['p695/SortedEQFile_(121322).txt', { unit: 'g' }, 0.02, 1801, 0.548927],
  ['formats/IELC180.AT2', {}, 0.01, 4000, 0.312881],
  ['formats/HI.ARS1..HNE.D.20190728.160908.C.ACC.ASC', {}, 0.005, 19128, 0.300022 / GAL],
  ['formats/20170720223109_0921.txt', { component: 'E-W' }, 0.01, 28683, 12.163827 / GAL],
  ['formats/AOM0051801241951.EW', {}, 0.01, 9500, 29.0699 / GAL],
  ['formats/ce36456p_CE36456.V2', { component: '0' }, 0.02, 3250, 256.231 / GAL],
  ['formats/us1000hyfh_akbmrp_AKBMR--n.1000hyfh.BNZ.--.acc.V2c', {}, 0.005, 42000, 6.851512 / GAL],
  ['formats/0111a.smc', {}, 0.005, 6001, 104.41 / GAL],
  ['formats/20161113_110259_WTMC_20.V2A', { component: 'S62W' }, 0.02, 8192, 796.64 / GAL],
  ['formats/Northridge_Sylmar_County.dat', { unit: 'm/s2' }, 0.02, 3000, 826.76 / GAL],
  ['formats/elcentro_chopra.csv', {}, 0.02, 1560, 0.31882],
])('the real file %s', (file, hints, dt, points, pga) => {
  const recording = readRecord(readFileSync(sharedFile(`records/${file}`)), hints);
  expect([recording.dt, recording.samples.length, recording.warnings]).toEqual([dt, points, []]);
  expectClose(measureIntensity(recording).pga, pga, 1e-5);
});
