import { GRAVITY } from './constants';

/** A unit's size in m, t, s and rad (so forces are in kN), and its powers of those four. */
export interface Unit {
  size: number;
  powers: number[];
}

const INCH = 0.0254;
const POUND = 0.45359237e-3;
const KIP = 1000 * POUND * GRAVITY;

// prettier-ignore
const KINDS: [name: string, powers: number[], sizes: Record<string, number>][] = [
  ['a pure number', [0, 0, 0, 0], { '%': 0.01, '‰': 0.001 }],
  ['a length', [1, 0, 0, 0], { m: 1, cm: 0.01, mm: 0.001, km: 1000, in: INCH, ft: 12 * INCH }],
  ['a mass', [0, 1, 0, 0], { t: 1, Mg: 1, kg: 0.001, lb: POUND, lbm: POUND, slug: (POUND * GRAVITY) / (12 * INCH) }],
  ['a time', [0, 0, 1, 0], { s: 1, ms: 0.001 }],
  ['an angle', [0, 0, 0, 1], { rad: 1, mrad: 0.001, deg: Math.PI / 180, '°': Math.PI / 180 }],
  ['a frequency', [0, 0, -1, 0], { Hz: 1 }],
  ['an acceleration', [1, 0, -2, 0], { g: GRAVITY, mg: GRAVITY / 1000, '%g': GRAVITY / 100, gal: 0.01 }],
  ['a force', [1, 1, -2, 0], { N: 0.001, kN: 1, MN: 1000, kip: KIP, lbf: KIP / 1000, tf: GRAVITY, kgf: GRAVITY / 1000 }],
  ['a stress', [-1, 1, -2, 0], {
    Pa: 0.001, kPa: 1, MPa: 1000, GPa: 1e6,
    ksi: KIP / INCH ** 2, psi: KIP / 1000 / INCH ** 2, ksf: KIP / (12 * INCH) ** 2, psf: KIP / 1000 / (12 * INCH) ** 2,
  }],
  ['a moment', [2, 1, -2, 0], { Nm: 0.001, kNm: 1, MNm: 1000 }],
  ['an area', [2, 0, 0, 0], {}],
  ['a volume', [3, 0, 0, 0], {}],
  ['a velocity', [1, 0, -1, 0], {}],
  ['a density', [-3, 1, 0, 0], { pcf: POUND / (12 * INCH) ** 3 }],
];

const SPELLINGS: [RegExp, string][] = [
  [/^(centi|milli)?met(er|re)s?$/, '$1m'],
  [/^centim$/, 'cm'],
  [/^millim$/, 'mm'],
  [/^(sec(ond[eio]?)?s?|seg(undos?)?|sek(unden?)?|sn|saniye)$/, 's'],
  [/^m(illi)?sec(ond)?s?$/, 'ms'],
  [/^inch(es)?$/, 'in'],
  [/^f(oo|ee)t$/, 'ft'],
  [/^(kip|gal|lb|deg|rad)(s|rees?|ians?)$/, '$1'],
  [/^gales$/, 'gal'],
  [/^tonnes?$/, 't'],
  [/^percent$/, '%'],
];

const symbols = new Map(
  KINDS.flatMap(([, powers, sizes]) =>
    Object.entries(sizes).map(([symbol, size]) => [symbol, { size, powers }]),
  ),
);
const folded = new Map([...symbols].map(([symbol, unit]) => [symbol.toLowerCase(), unit]));

function symbolNamed(word: string): Unit | undefined {
  const plain = SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), word.toLowerCase());
  return symbols.get(word) ?? folded.get(plain);
}

/** A product or quotient of symbols, as people type it: m/s², cm/sec/sec, kip-ft, N/mm^2, m s-2. */
export function parseUnit(text: string): Unit | undefined {
  const unit = { size: 1, powers: [0, 0, 0, 0] };
  let rest = text
    .normalize('NFKC')
    .replaceAll('−', '-')
    .trim()
    .replace(/^(1(?=\/)|-$)/, '');
  let sign = 1;
  while (rest) {
    const match = /^\s*([/·⋅*.-]?)\s*([a-z%‰°]+)(?:(?:\^|\*\*)?(-?\d))?\.?/i.exec(rest);
    const symbol = match && symbolNamed(match[2]);
    if (!match || !symbol) return undefined;
    if (match[1] === '/') sign = -1;
    const power = sign * Number(match[3] ?? 1);
    unit.size *= symbol.size ** power;
    unit.powers = unit.powers.map((sum, i) => sum + power * symbol.powers[i]);
    rest = rest.slice(match[0].length);
  }
  return unit;
}

/** What a unit measures, in words, if it is a common kind. */
export function describeKind({ powers }: Unit): string | undefined {
  return KINDS.find(([, each]) => String(each) === String(powers))?.[0];
}
