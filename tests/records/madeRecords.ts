// One made-up motion, written in each format as its publisher lays it out.
import { strToU8, zipSync } from 'fflate';

export const GAL = 980.665;

/** In g: a burst at 0.01 s that ends nearly at rest. */
export function burst(points = 400, hertz = 3.1): number[] {
  return Array.from({ length: points }, (_, i) => {
    const t = (i + 1) / 100;
    const swing = Math.sin(2 * Math.PI * hertz * t) + 0.3 * Math.sin(2 * Math.PI * 7.7 * t);
    return Number((0.25 * Math.sin((Math.PI * (i + 1)) / (points + 1)) ** 2 * swing).toFixed(4));
  });
}

export const WAVE = burst();
export const OTHER = burst(400, 2.3);

export function block<T>(values: T[], perLine: number, write: (value: T, i: number) => string): string {
  return values
    .map((value, i) => write(value, i) + ((i + 1) % perLine && i + 1 < values.length ? '' : '\n'))
    .join('');
}

const fixed = (value: number, width: number, decimals: number): string =>
  value.toFixed(decimals).padStart(width);
const exponent = (value: number): string => value.toExponential(6).toUpperCase().padStart(14);
const zeros = (count: number, perLine: number, zero: string): string =>
  block(Array(count).fill(0), perLine, () => zero);
const NUMERIC_HEADER = zeros(100, 16, '    0') + zeros(50, 8, '      .000');

export function rows(write: (time: string, a: number, i: number) => string, values = WAVE): string {
  return block(values, 1, (a, i) => write((i / 100).toFixed(2), a, i));
}

export function csv(values = WAVE, heading = 'time (s),acc (g)'): string {
  return `${heading}\n${rows((t, a) => `${t},${a.toFixed(5)}`, values)}`;
}

export function at2(component: string, values = WAVE): string {
  return `PEER NGA STRONG MOTION DATABASE RECORD\nNowhere, 1/2/2011, Depot, ${component}
ACCELERATION TIME SERIES IN UNITS OF G\nNPTS= ${values.length}, DT= .0100 SEC\n${block(values, 5, exponent)}`;
}

function bhrc(name: string, values: number[]): string {
  return `* VOL1DS FILE:  0001/01\nOrigin Time : 2012/01/02   03:04:05\n\nCOMP ${name}
NO. OF POINTS =    400      DURATION =   4.000\nUNITS ARE SECONDS AND G/10\n${zeros(98, 14, '    0')}${block(
    Array.from({ length: 38 }, (_, i) => (i === 6 ? 100 : 0)),
    6,
    exponent,
  )}${block(values, 10, (a) => exponent(10 * a))}/&\n`;
}

export function renadic(name: string, values: number[], start = 98): string {
  return `UNCORRECTED ACCELEROGRAM DATA      PROCESSED: 01/02/2010\nNOWHERE 2010\nCHAN  1: ${name}  (STA CHN:  1)
NO. OF POINTS =    400  RECORD LENGTH =  4.000 SEC\nUNITS OF UNCOR ACCEL ARE SEC AND G/10.\n${NUMERIC_HEADER}${block(
    values,
    5,
    (a, i) => fixed(start + i / 100, 7, 3) + fixed(10 * a, 7, 3),
  )}/&  ----------  END OF DATA FOR CHANNEL 1  ----------\n`;
}

export function usc(name: string, times: number[], values: number[]): string {
  return `FILE     0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:\nJAN 2, 1994 -1230 GMT       22\nCOMP ${name}       9
NO. OF POINTS =   ${times.length}      DURATION =  ${times.at(-1)} SEC     50\nUNITS ARE SEC AND G/10      22
${NUMERIC_HEADER}${block(values, 5, (a, i) => fixed(times[i], 8, 3) + fixed(10 * a, 7, 3))}`;
}

export function spaced(quantity: string, unit: string, values: number[]): string {
  return `  400 POINTS OF ${quantity} DATA EQUALLY SPACED AT  .010 SEC.  ${unit}\n${block(values, 8, (a) => fixed(a * GAL, 10, 4))}`;
}

export function csmip(name: string, values: number[]): string {
  return `CORRECTED ACCELEROGRAM  1-2-3  CHAN  1: ${name}\nUNCORRECTED ACCELEROGRAM DATA\n${spaced('ACCEL', '(UNITS: CM/SEC/SEC)', values)}/&\n`;
}

const TIMES = WAVE.map((_, i) => i / 100);
const IN_G = { unit: 'g' };

/** Each file's text, and what must be said of it to read WAVE. */
export const MADE: Record<string, [string, { unit?: string; component?: string }?]> = {
  PEER: [at2('90')],
  CSV: [csv()],
  'CSMIP Volume 2': [csmip('UP', OTHER) + csmip('90 DEG', WAVE), { component: 'E' }],
  'CSMIP Volume 1': [
    `Uncorrected Accelerogram Data\nChan  1: 360 Deg\nNo. of Points =  400\nUnits of uncor data are sec and g .\n${NUMERIC_HEADER}   400 Accelerogram points at 100 pts/sec in units of g .  Format: (8f9.6)\n${block(WAVE, 8, (a) => fixed(a, 9, 6))}/&\n`,
  ],
  'USC Volume 1': [usc('N90E', TIMES, WAVE), { component: 'E' }],
  'USC Volume 2': [
    `CORRECTED ACCELEROGRAM  IIBB1 COMP N08W   FILE   0\n${spaced('ACC', 'IN UNITS CM/SEC/SEC', WAVE)}${spaced('VEL', 'IN UNITS CM/SEC', OTHER)}`,
  ],
  RENADIC: [renadic('V', OTHER) + renadic('L', WAVE), { component: 'L' }],
  BHRC: [bhrc('L1', OTHER) + bhrc('V2', OTHER) + bhrc('T3', WAVE), { component: 'T3' }],
  ASA: [
    `ARCHIVO ESTANDAR DE ACELERACION:\nINTERVALO DE MUESTREO, C1-C6 (s)  : /0.01/0.01/0.01\nINTERVALO DE MUESTREO, C7-C12 (s) :
NUM. TOTAL DE MUESTRAS, C1-C6     : /400/400/400\nUNIDADES DE LOS DATOS : Gal (cm/s/s)\n---------+---------+
   CANAL-1   CANAL-2   CANAL-3\n         V      N90E      N00E\n---------+---------+
${rows((_, a, i) => [OTHER[i], OTHER[i], a].map((each) => fixed(each * GAL, 10, 4)).join(''))}`,
    { component: 'N' },
  ],
  CSN: [
    `# Tiempo de Origen: 2015-01-02T03:04:05Z\n# Tasa de muestreo: 100.0 muestras/seg\n# Numero total de muestras: 400
# Estacion: X01 Componente: HNE\n# Latitud: -30.1 Longitud: -71.2\n# Unidades: m/seg/seg\n${rows((_, a) => (a * 9.80665).toFixed(6))}`,
  ],
  SAP2000: [`DEPOT, 90 DEGREES\n${spaced('ACCEL', '(UNITS: CM/SEC/SEC)', WAVE)}\x1a`],
  ISESD: [
    `orientation:   NS\nsampling period:   0.010000s\nnumber of samples:   400\nunits:   m/s*s, m/s, m & s
-> corrected acceleration time histories\n${block(WAVE, 5, (a) => exponent(a * 9.80665))}-> corrected velocity time histories\n${block(OTHER, 5, exponent)}STOP\n`,
  ],
  DEEPSOIL: [`400\t0.01\n${rows((t, a) => `${t}\t${a.toFixed(4)}`)}`, IN_G],
  eqsig: [`m1\n400 0.0100\n${rows((_, a) => a.toFixed(6))}`, IN_G],
};

export function zip(files: Record<string, string | Uint8Array>, level: 0 | 6 = 6): Uint8Array {
  const entries = Object.entries(files).map(([name, each]) => [
    name,
    typeof each === 'string' ? strToU8(each) : each,
  ]);
  return zipSync(Object.fromEntries(entries), { level, mtime: '2020-01-01' });
}

/** The parts of an xlsx file, from each sheet's rows. */
export function workbookParts(sheets: Record<string, (string | number | null)[][]>): Record<string, string> {
  const schemas = 'http://schemas.openxmlformats.org';
  const main = `xmlns="${schemas}/spreadsheetml/2006/main"`;
  const relations = (type: string, targets: string[]): string =>
    `<Relationships xmlns="${schemas}/package/2006/relationships">${targets.map((target, i) => `<Relationship Id="r${i}" Type="${schemas}/officeDocument/2006/relationships/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const cell = (value: string | number | null, at: string): string => {
    if (typeof value === 'string') return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
    return value === null ? '' : `<c r="${at}"><v>${value}</v></c>`;
  };
  const names = Object.keys(sheets);
  return {
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>`,
    '_rels/.rels': relations('officeDocument', ['xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': relations(
      'worksheet',
      names.map((_, i) => `worksheets/sheet${i}.xml`),
    ),
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${schemas}/officeDocument/2006/relationships"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    ...Object.fromEntries(
      Object.values(sheets).map((cells, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet ${main}><sheetData>${cells.map((row, r) => `<row r="${r + 1}">${row.map((value, c) => cell(value, `${'ABCDEFGH'[c]}${r + 1}`)).join('')}</row>`).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
}
