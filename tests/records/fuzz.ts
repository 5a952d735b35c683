// Seeded mutations of made-up files. Each must be read or refused as bad input; nothing else may come of it.
import { builtIns } from '@spandrel/analyses';
import { isSpandrelError, parseExpression, seededRandom } from '@spandrel/base';
import { readRecord } from '@spandrel/motions';
import { loadRecords, openStudy, readDefinition, uploadedFiles } from '@spandrel/study';
import assert from 'node:assert/strict';
import process from 'node:process';
import { at2, block, csv, MADE, rows, WAVE, workbookParts, zip } from './madeRecords';

type Random = () => number;

// prettier-ignore
const TOKENS = [
  '', '0', '-0', '-1', '1e999', '1e-999', '99999999999', '2147483648', '-999', 'NaN', '.', '-', ',', ';', '\t', ' ', '\n',
  '\r', '"', "'", '(', ')', '[', '/', '*', '^', ':', '=', '#', '\0', '\\0', '\\ud800', '\xff\xfe', '\xed\xa0\x80', '1.', '1,',
  'e', 'a', 'in ', 'time', 'units ', 'comp ', '__proto__', 'constructor', '%', '- ', '{', '&a ', '*a', '<', 'XFD1048576',
];

/** A text of bytes with one to three changes. A token may be repeated to a length of `longest`. */
function mutate(text: string, random: Random, longest: number): string {
  const below = (limit: number): number => Math.floor(random() * limit);
  for (let changes = 1 + below(3); changes > 0; changes--) {
    // Headers are short, and decide the most.
    const at = below(random() < 0.5 ? Math.min(500, text.length) : text.length);
    const [head, tail, token] = [text.slice(0, at), text.slice(at), TOKENS[below(TOKENS.length)]];
    const tails = [
      () => token + tail,
      () => tail.replace(/[-+.\w]+/, () => token),
      () => tail.replace(/[\d.]+/, () => token),
      () => String.fromCharCode(below(256)) + tail.slice(1),
      () => tail.slice(1 + below(200)),
      () => tail.replace(/\n.*/, ''),
      () => tail.replace(/\n.*/, '$&$&'),
      () => text.slice(below(text.length)),
      () => token.repeat(below(longest) / Math.max(1, token.length)) + tail,
      () => '',
    ];
    text = head + tails[below(tails.length)]();
  }
  return text;
}

const toBytes = (text: string): Buffer => Buffer.from(text, 'latin1');
const toText = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
const counts = WAVE.map((a) => Math.round(1e5 * a));
const numbers = (length: number, given: Record<number, number>, blank: number): number[] =>
  Array.from({ length }, (_, i) => given[i] ?? blank);
const spread = (values: number[], perLine: number): string =>
  block(values, perLine, (a) => ` ${String(a).padStart(8)}`);

const RECORDS: (typeof MADE)[string][] = [
  ...Object.values(MADE),
  [
    `SAMPLING_INTERVAL_S: 0.01\nNDATA: 400\nSTREAM: HNE\nUNITS: g\nDATA_TYPE: ACCELERATION\n${spread(WAVE, 1)}`,
  ],
  [
    `Sampling Freq(Hz) 100Hz\nDuration Time(s) 4\nDir. E-W\nScale Factor 2000(gal)/200000\nMemo.\n${spread(counts, 8)}`,
  ],
  [
    `RAW PGA VALUES (gal) : (N-S) 1\nNUMBER OF DATA : 400\nSAMPLING INTERVAL (sec) : 0.01\nN-S E-W U-D\n${rows((_, a) => `${a} ${a} ${a}`)}`,
    { component: 'E' },
  ],
  [
    `#RecordLength(sec): 4\n#SampleRate(Hz): 100\n#AmplitudeUnit: gal\n#DataSequence: Time U(+); N(+)\n#Data: 3F10.3\n${rows((t, a) => `${t} ${a} ${a}`)}`,
    { component: 'N' },
  ],
  [
    `Corrected acceleration (Format v01.20 with 13 text lines)\n 100 Integer-header values follow\n${spread(numbers(100, {}, -999), 10)} 100 Real-header values follow\n${spread(numbers(100, { 61: 10 }, -999), 5)} 0 Comment lines\n 400 acceleration pts, approx 4 secs, units=g(02)\n${spread(WAVE, 8)}`,
  ],
  [
    `2 CORRECTED ACCELEROGRAM\ncomponent= 360\n${spread(numbers(48, { 12: 90, 15: 0, 16: 400 }, -32768), 8)}${spread(numbers(50, { 1: 100 }, 1.7e38), 5)}${spread(WAVE, 8)}`,
  ],
  [
    `Corrected accelerogram 1 GNS Science\nNumber of points 400\ndata at 0.01 sec\nComponent N28W\nAcceleration: peak 0.3 g\n${spread(numbers(100, {}, 0), 10)}${spread(WAVE, 10)}`,
  ],
  [`Zeit;a [g];Remarks\n${rows((t, a) => `${t};${a};ok`.replaceAll('.', ','))}`],
];
const TABLES = [
  'Trials\nlabel,beam.depth (mm),beta\nA,"1,250.0",0.5\nB,1400,-0.25\n',
  'label;beam.depth;beta\n;m;-\nA;1,25;0,5\nB;span / 2;0\n',
];
const SPECTRA = ['Period T (s),Sa(T) [g]\n0,0.6\n0.5,1.5\n8,0.1\n', '0 0.6\n0.5 1.5\n8 0.1\n'];
const EXPRESSIONS = [
  'max(beam.depth / 2, 0.3) ^ -2 + x % 3',
  'x > 1 and not (x >= 2e1) ? "a" : sqrt(pi * x)',
];
const HEAD = 'design: { preset: CW12-30 }\nanalyses: [capacity]\n';
const STUDY = `name: "a"\n${HEAD}vary:\n  beam.depth: { from: 1, to: 1400 mm, step: 0.1 }\nfilter: beam.depth < 2
hazard:\n  spectrum: { code: asce7, sds: 1.5, sd1: 0.97 }\n  records: [{ file: a.zip, filter: { highPass: 0.1 } }]\n`;
const TABLE_BOOK = workbookParts({
  S: [
    ['label', 'beta'],
    ['A', 0.5],
    ['B', 0],
  ],
});
const RECORD_BOOK = workbookParts({ S: [['t', 'a (g)'], ...WAVE.slice(0, 40).map((a, i) => [i / 100, a])] });
const SHEET = 'xl/worksheets/sheet0.xml';
const ZIP = toText(zip({ 'a.AT2': at2('0'), 'b.zip': zip({ 'b.csv': csv() }, 0) }));

function checkStorable(value: unknown): void {
  assert.doesNotMatch(JSON.stringify(value), /(?<!\\)(\\\\)*\\u(0000|d[89a-f])/);
}

async function openWith(more: string, bytes: Uint8Array): Promise<void> {
  const files = uploadedFiles(new Map([['t', bytes]]));
  const { definition } = await openStudy({ fileName: 's', source: HEAD + more, registry: builtIns, files });
  checkStorable(definition.variants ?? []);
}

async function loadFile(file: string, bytes: Uint8Array): Promise<void> {
  const files = uploadedFiles(new Map([[file, bytes]]));
  for (const { name, motion } of await loadRecords(
    { records: [{ file, scale: 1 }] },
    files,
    () => undefined,
  )) {
    checkStorable(name);
    assert(motion.samples.every(Number.isFinite));
  }
}

type Target = (changed: (text: string) => string, pick: <T>(among: T[]) => T) => unknown;

export const TARGETS: Record<string, Target> = {
  records(changed, pick) {
    const [text, hints] = pick(RECORDS);
    const correction = pick([{}, {}, { baseline: 'cubic' as const, filter: { highPass: 0.2, lowPass: 25 } }]);
    const { dt, samples, ...names } = readRecord(toBytes(changed(text)), { ...hints, ...correction });
    assert(dt > 0 && samples.length > 1 && samples.every(Number.isFinite));
    checkStorable([names.component, names.earthquake]);
  },
  zips(changed, pick) {
    const changedName = (): Uint8Array =>
      zip({ [changed('in/a.csv').slice(0, 30_000)]: csv(), 'b.AT2': at2('0') });
    return loadFile('a.zip', pick([false, false, true]) ? changedName() : toBytes(changed(ZIP)));
  },
  workbooks(changed, pick) {
    const parts = pick([TABLE_BOOK, RECORD_BOOK]);
    const part = pick([SHEET, SHEET, 'xl/workbook.xml']);
    const bytes = zip({ ...parts, [part]: toBytes(changed(parts[part])) });
    return parts === TABLE_BOOK ? openWith('variants: t', bytes) : loadFile('a.xlsx', bytes);
  },
  tables: (changed, pick) => openWith('variants: t', toBytes(changed(pick(TABLES)))),
  spectra: (changed, pick) =>
    openWith('hazard: { spectrum: { code: site, file: t } }', toBytes(changed(pick(SPECTRA)))),
  expressions: (changed, pick) =>
    parseExpression(changed(pick(EXPRESSIONS))).evaluate({ x: 3, 'beam.depth': 1 }),
  studies(changed) {
    const { registry, ...stored } = readDefinition({
      fileName: 's',
      source: changed(STUDY),
      registry: builtIns,
    });
    checkStorable(stored);
  },
};

export interface Tally {
  read: number;
  refused: number;
  /** Errors that are not bad input, each with its seed. */
  faults: string[];
  /** The most seconds of CPU that one input took, and its seed. */
  slowest: { seconds: number; seed: number };
}

/** Runs the seeds from 1 to `count`. */
export async function fuzz(target: string, count: number, longest: number): Promise<Tally> {
  const tally: Tally = { read: 0, refused: 0, faults: [], slowest: { seconds: 0, seed: 0 } };
  for (let seed = 1; seed <= count; seed++) {
    const random = seededRandom(seed);
    const start = process.cpuUsage();
    try {
      await TARGETS[target](
        (text) => mutate(text, random, longest),
        (among) => among[Math.floor(random() * among.length)],
      );
      tally.read++;
    } catch (error) {
      if (isSpandrelError(error, 'bad-input')) tally.refused++;
      else tally.faults.push(`seed ${seed}: ${(error as Error).stack?.slice(0, 400)}`);
    }
    const seconds = process.cpuUsage(start).user / 1e6;
    if (seconds > tally.slowest.seconds) tally.slowest = { seconds, seed };
  }
  return tally;
}
