// Record files as people download them.
import { measureIntensity, NotARecord, readHorizontals, readRecord } from '@spandrel/motions';
import { expectClose, sharedFile, withShared } from '@spandrel/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { at2, block, burst, csv, GAL, MADE, OTHER, renadic, rows, spaced, usc, WAVE } from './madeRecords';

const read = (text, hints) => readRecord(Buffer.from(text), hints);
const COLUMN = rows((_, a) => a.toFixed(5));
const GIVEN = { unit: 'g', dt: 0.01 };
const UNCORRECTED = /Volume 1|RENADIC|BHRC/;

function expectWave({ dt, samples, vertical }, values = WAVE) {
  expect([dt, samples.length, vertical]).toEqual([0.01, values.length, false]);
  values.forEach((a, i) => expectClose(samples[i], a, 1e-6, { scale: 1 }));
}

describe.each(Object.entries(MADE))('%s', (name, [text, hints]) => {
  test('it is read in any case, encoding and line ends, and under a title', () => {
    const utf16 = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    for (const form of [
      text,
      text.toLowerCase(),
      text.toUpperCase(),
      text.replaceAll(' ', '\u00a0'),
      `Our copy\n\n${text}`,
      utf16,
    ]) {
      const recording = read(form, hints);
      expectWave(recording);
      expect(recording.warnings).toEqual(UNCORRECTED.test(name) ? ['it is an uncorrected record'] : []);
    }
  });

  // Plain columns promise no length.
  if (name === 'CSV') return;
  test('wherever it is cut, it is refused or read rightly', () => {
    for (let end = text.length - 1; end > 0; end -= end > text.length - 40 ? 1 : 97) {
      let recording;
      try {
        recording = read(text.slice(0, end), hints);
      } catch (error) {
        expect(error.code, error.stack).toBe('bad-input');
        continue;
      }
      expectWave(recording);
    }
  });
});

test.each([
  ['ASA', ['N90E', 'N00E']],
  ['BHRC', ['L1', 'T3']],
  ['RENADIC', ['L']],
])('the horizontals of %s', (name, components) =>
  expect(readHorizontals(Buffer.from(MADE[name][0])).map(({ component }) => component)).toEqual(components),
);

test("a structure's channels are not run as ground motions", () =>
  expect(() => readHorizontals(Buffer.from(renadic('90', WAVE) + renadic('90', OTHER)))).toThrow(
    /several channels of one direction/,
  ));

test('a spare channel of zeros is no component', () =>
  expectWave(read(renadic('EW', WAVE) + renadic('INTC', Array(400).fill(0)))));

test('film digitised at uneven times is interpolated', () => {
  const times = Array.from({ length: 1000 }, (_, i) =>
    Number((0.0044 * i + 0.002 * Math.sin(i / 3)).toFixed(3)),
  );
  const motion = (t) => 0.3 * Math.sin(2 * Math.PI * 2 * t);
  const { dt, samples, warnings } = read(usc('N00E', times, times.map(motion)));
  expect([dt, warnings[1]]).toEqual([0.004, expect.stringMatching(/interpolated to a step of 0.004 s/)]);
  samples.forEach((a, i) => expectClose(a, motion(i * dt), 1e-3, { scale: 0.3 }));
  expect(() => read(usc('N00E', times.with(500, 1), times.map(motion)))).toThrow(
    /line 120: its time goes back/,
  );
});

describe('vertical components', () => {
  const names =
    `HNZ10 HNZ.10 HNZ_00 HNZ-- 10.HNZ HLZ2C BHZ00 DPZ ZUP Vert. VRT Verticale Vertikal Düşey DÜŞEY Dikey
    U/D Up-Down AccZ Acc_U accelUp a_z 上下 竖向 Вертикальная`.split(/\s+/);
  test.each(names)('%s', (name) => {
    const forms = [
      at2(name),
      csv(WAVE, `time (s),${name} (g)`),
      `Componente: ${name}\n${csv()}`,
      `DEPOT, ${name}\n${spaced('ACCEL', '(UNITS: GAL)', WAVE)}`,
    ];
    expect(forms.map((text) => read(text).vertical)).toEqual([true, true, true, true]);
    const three = `t,NS,${name},EW\n${rows((t, a) => `${t},${a},${a},${a}`)}`;
    expect(readHorizontals(Buffer.from(three), GIVEN).map(({ component }) => component)).toEqual([
      'NS',
      'EW',
    ]);
  });

  test.each([
    at2('HNZ, 10'),
    at2('Vert., USGS STATION 5'),
    ...[
      'Channel: 3 (Up)',
      'Channel: 3\nOrientation: Z',
      'Bileşen: Düşey',
      'Component UP',
      'Aceleración vertical',
      'CI.CCC.10.HNZ',
    ].map((header) => `${header}\n${csv()}`),
    Buffer.from(`Bile\xfeen: D\xfc\xfeey\n${csv()}`, 'latin1'),
  ])('header %#', (text) => expect(read(text).vertical).toBe(true));

  test.each([
    'CI.CCC.HNZ.10.txt',
    '13849HNZ10.txt',
    'dusey_ivme.txt',
    'kobe_UP_acc.txt',
    'KOBE.UD',
    '000055za.txt',
  ])('the file name %s', (fileName) => expect(read(COLUMN, { ...GIVEN, fileName }).vertical).toBe(true));

  test.each([
    [at2('HNE10')],
    [`Tolmezzo (UD)\n${csv(WAVE, 't,NS')}`],
    [at2('90').replace('Depot', 'Vertical Array')],
    [at2('270').replace('Depot', 'SHZ')],
    [csv(WAVE, 'V1,V2')],
    [csv(WAVE, 't,ü_g')],
    [`Palo Alto, scaled up\n${COLUMN}`],
    [`Port Island vertical array\n${csv()}`],
    [`Vertical datum: NAVD88\nComponent: N90E\n${csv()}`],
    [COLUMN, 'vertical_array_EW.txt'],
    [COLUMN, 'scaled_up_record.txt'],
  ])('horizontal %# stays so', (text, fileName) => expectWave(read(text, { ...GIVEN, fileName })));
});

test.each([
  ...[
    'Hız',
    'HIZ',
    'Hýz',
    'Yer hızı',
    'Hız (cm/sn)',
    'Velocidad',
    'Velocidad (cm/seg)',
    'Vitesse',
    'Geschwindigkeit',
    '速度',
  ].map((name) => [name, 'velocity']),
  ...[
    'Yer değiştirme',
    'Yerdeğiştirme',
    'Deplasman',
    'Desplazamiento',
    'Despl.',
    'Déplacement',
    'Spostamento',
    '変位',
  ].map((name) => [name, 'displacement']),
])('a column headed %s is a %s', (name, quantity) => {
  for (const text of [csv(WAVE, `Zaman,${name}`), `${name}\n${COLUMN}`])
    expect(() => read(text, GIVEN)).toThrow(`it holds ${quantity}`);
  expectWave(read(`Zaman (sn);${name};İvme\n${rows((t, a, i) => `${t};${OTHER[i]};${a}`)}`, GIVEN));
});

test('a title tells of a velocity, but not when it is the rate of sampling', () => {
  expect(() => read(`Registro de velocidad\n${csv(WAVE, 't,x')}`, GIVEN)).toThrow(/holds velocity/);
  expectWave(read(`Velocidad de muestreo: 100\n${COLUMN}`, GIVEN));
  expectWave(read(`Örnekleme hızı: 100 Hz\nBirim: g\n${COLUMN}`));
  expectWave(read(csv(WAVE, '時間,加速度'), GIVEN));
});

describe('faults in the numbers', () => {
  const LONG = burst(3000);
  const warnings = (values, hints) => read(csv(values), hints).warnings;
  const plus = (added) => LONG.map((a, i) => a + added(i / 100));
  const clipped = (least, most) => LONG.map((a) => Math.min(most, Math.max(least, a)));

  test.each([
    ['an offset', plus(() => 0.01), /offset by 0.01 g on average, so its velocity drifts to 2.94 m\/s/],
    ['a small offset', plus(() => -0.001), /offset by -0.001 g/],
    ['gravity', plus(() => 1), /as if gravity were left in/],
    ['a tilt half-way', plus((t) => (t > 15 ? 0.005 : 0)), /offset by 0.0025 g/],
    ['a drift of no mean', plus((t) => 0.0005 * (t - 15)), /its baseline drifts/],
    ['-999', LONG.with(1200, -999), /holds -999 at 12 s, which looks like the mark of a gap/],
    ['9999.9 for a while', LONG.toSpliced(50, 3, 9999.9, 9999.9, 9999.9), /9999.9 at 0.5 s and 2 times more/],
    ['a spike', LONG.with(7, 2), /holds 2 at 0.07 s, far beyond/],
    [
      'zeros amid the shaking',
      LONG.map((a, i) => (i >= 1400 && i < 1500 ? 0 : a)),
      /stays at 0 g from 14 s to 14.99 s/,
    ],
    ['clipping', clipped(-0.25, 0.25), /clipped: \d+ samples stop at 0.25 g/],
    ['clipping on one side', clipped(-0.3, 1), /clipped: \d+ samples stop at 0.3 g/],
  ])('it warns of %s', (_, values, doubt) =>
    expect(warnings(values)).toEqual([expect.stringMatching(doubt)]),
  );

  test('-999 is a marker among numbers of its size only where it breaks the motion', () => {
    const inGal = LONG.map((a) => Math.round(a * 4 * GAL));
    const at = inGal.findIndex((a) => a < -990);
    const gal = (values) => read(csv(values, 't,a (gal)')).warnings;
    expect(gal(inGal.with(at, -999))).toEqual([]);
    expect(gal(inGal.with(100, -999))).toEqual([expect.stringMatching(/holds -999 at 1 s/)]);
  });

  test('a correction ends the warning of an offset, but not that of a gap', () => {
    const { samples, warnings: left } = read(csv(plus((t) => 1 + 0.001 * t)), { baseline: 'linear' });
    expect(left).toEqual([]);
    LONG.forEach((a, i) => expectClose(samples[i], a, 1e-5, { scale: 1 }));
    expect(
      warnings(
        plus(() => 0.01),
        { filter: { highPass: 0.1 } },
      ),
    ).toEqual([]);
    expect(warnings(LONG.with(9, -999), { baseline: 'mean' })).toEqual([expect.stringMatching(/gap/)]);
    expect(warnings(LONG, { filter: { highPass: 5 } })).toEqual([
      expect.stringMatching(/filter cuts its peak/),
    ]);
  });

  test('a sine, a pulse, a coarse record and two shocks with a rest between give no warning', () => {
    const sine = (points, period) =>
      Array.from({ length: points }, (_, i) => 0.3 * Math.sin((2 * Math.PI * i) / period));
    const coarse = LONG.map((a) => Math.round(a * 50) / 50);
    for (const values of [
      sine(2000, 40),
      sine(9000, 900),
      sine(100, 100),
      coarse,
      [...WAVE, ...Array(500).fill(0), ...OTHER],
    ])
      expect(warnings(values)).toEqual([]);
  });

  test.runIf(withShared)(
    'real records give no warning, and each does with 0.003 g added or its peaks cut',
    () => {
      const names = readdirSync(sharedFile('records/p695')).filter((name) => name.endsWith('.AT2'));
      expect(names.length).toBeGreaterThan(40);
      for (const name of names) {
        const real = readRecord(readFileSync(sharedFile(`records/p695/${name}`)));
        const changed = (change) =>
          read(real.samples.map(change).join('\n'), { unit: 'g', dt: real.dt }).warnings.join();
        const limit = 0.7 * measureIntensity(real).pga;
        expect(real.warnings, name).toEqual([]);
        expect(
          changed((a) => a + 0.003),
          name,
        ).toMatch(/offset by 0.00(3|29)/);
        expect(
          changed((a) => Math.min(limit, Math.max(-limit, a))),
          name,
        ).toMatch(/clipped/);
      }
    },
  );
});

test.each([1, 2, 3, 4, 5, 6, 8])('a title with "time" over %d numbers a row', (width) => {
  const title = ['time', 'history', 'x', 'y', 'w', 'q', 'r', 'k'].slice(0, width).reverse().join(' ');
  for (const last of [width > 1 ? title : 'Total time 4 s', 'Acceleration time history in g'])
    expectWave(read(`npts = 400\n${last}\n${block(WAVE, width, (a) => ` ${a.toFixed(5)}`)}`, GIVEN));
});

test.each(['0', '0.0', '0.', '0.00\n'])('a last sample written %j', (zero) => {
  expectWave(read(`${csv()}4.00,${zero}`), [...WAVE, 0]);
  expectWave(read(`${at2('90', [...WAVE, 0]).replace(/\S+\n$/, '')}${zero}`), [...WAVE, 0]);
});

test.each([
  `400 0.01\n${block(WAVE, 5, (a) => ` ${a}`)}`,
  `0.01 400\n${COLUMN}`,
  `400,0.01\n${csv()}`,
  `400;0,01\n${rows((t, a) => `${t};${a}`.replaceAll('.', ','))}`,
  `400 0.01\n${rows((t, a) => `${(Number(t) + 0.01).toFixed(2)} ${a}`)}`,
  `400 points at equal spacing of 0.01 sec\n${block(WAVE, 8, (a) => ` ${a}`)}`,
])('count and step %#', (text) => expectWave(read(text, { unit: 'g' })));

test('a count that does not fit is refused, and a first row is not taken for one', () => {
  expect(() => read(`410 0.01\n${rows((t, a) => `${t} ${a}`)}`, GIVEN)).toThrow(
    /promises 410 points, but it holds 400/,
  );
  const values = WAVE.with(0, 0.01);
  expectWave(read(`time (ms),acc (g)\n${rows((_, a, i) => `${400 + 10 * i},${a}`, values)}`), values);
});

test.each([',', ';', '\t', ' '])('an empty cell in the first row, between %j', (separator) => {
  const table = rows((t, a) => [t, a, a].join(separator)).split('\n');
  for (const first of [
    ['0.00', '0.1', ''],
    ['0.00', '', '0.1'],
    ['', '0.1', '0.1'],
    ['0.00', '', ''],
  ])
    expect(() => read(['Depot', first.join(separator), ...table.slice(1)].join('\n'), GIVEN)).toThrow(
      /^line 2: a cell is empty/,
    );
});

test('SAC and miniSEED are named, with a way to convert them', () => {
  const [little, big] = [Buffer.alloc(1000), Buffer.alloc(1000)];
  little.writeInt32LE(6, 304);
  big.writeInt32BE(6, 304);
  const files = [
    [little, 'SAC'],
    [big, 'SAC'],
    [block(Array(200).fill(0), 5, () => '      -12345.00'), 'SAC'],
    [Buffer.concat([Buffer.from('000001D STA  00HNZXX'), Buffer.alloc(492)]), 'miniSEED'],
    [Buffer.concat([Buffer.from('MS\x03'), Buffer.alloc(100)]), 'miniSEED'],
  ];
  for (const [bytes, format] of files) {
    expect(() => read(bytes)).toThrow(NotARecord);
    expect(() => read(bytes)).toThrow(new RegExp(`it is a ${format} file; convert it .*ObsPy`));
  }
});
