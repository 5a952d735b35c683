// Which way a channel points, as its name, a title or a file's name tells.
import { ACCELERATION, anyWord, plainLetters } from './words';

type Direction = 'up' | 'east' | 'north';

/** Says vertical wherever it stands. */
const VERTICAL_WORD = anyWord(
  `vert vertic vertical* vertikal* verticaal vrt vrtl vtl dusey* dikey* senkrecht* lotrecht* pionow* вертикал* верт
   κατακορυφ* قائم عمودی up.?down dwn u[-/]?d`,
  '上下 垂直 鉛直 竖向 竖直 豎向 수직 연직',
);
const HORIZONTAL_WORD = anyWord(
  'horiz* hor orizzontal* yatay n-?s e-?[wo] w-?e north south east west [bhe][nlhg][en] горизонт*',
  '水平',
);
/** A SEED channel: band, instrument and Z. A location code such as 10 or 2C may touch it. */
const SEED_VERTICAL = /(?<!\p{L})(?:[bhes][nlhg]|[cdfglm]n|[de]p)z(?!\p{L})/u;
/** Words that may stand beside a direction in a name, and say nothing of it. */
const BESIDE = anyWord(
  `a comp* bilesen* komponent* chan channel canal kanal ch dir direc* axis eje ekseni? yonu? ground`,
);

const NAMES: [Direction, RegExp][] = [
  [
    'up',
    /^(u|du|up|updo|updn|zup|upwards?|v|vt|ver|z+|down|dn|arriba|abajo|yukari|asagi|haut|a(cc\w*|cel\w*)?(z|ud|up|v)|ivme[zv]|(up|z)\d\d?)$/,
  ],
  ['east', /^(e|ew|we|eo|db|east|eastwest|este|dogu|dogubati|90|[ns]90[ew]|[bhes][nlhg]e(\d\d)?)$/],
  ['north', /^(n|ns|sn|kg|north|northsouth|norte|kuzey|kuzeyguney|0|360|[ns]0+[ew]|[bhes][nlhg]n(\d\d)?)$/],
];

/** A name without its letter case, its punctuation, its leading zeros and a closing "degrees". */
export function foldName(name: string): string {
  // ü is also the symbol of an acceleration, and must not become U.
  return plainLetters(name.replace(/(?<!\p{L})ü(?!\p{L})/giu, 'acc'))
    .replace(/deg(rees?)?$|[^\p{L}\d]/gu, '')
    .replace(/^0+(?=\d)/, '');
}

/** Whether running text, such as a title, says vertical in so many words or by a SEED channel. */
export function saysVertical(text: string): boolean {
  const plain = plainLetters(text);
  return VERTICAL_WORD.test(plain) || SEED_VERTICAL.test(plain);
}

export function saysHorizontal(text: string): boolean {
  return HORIZONTAL_WORD.test(plainLetters(text));
}

/** The direction of a channel's name, such as `E-W`, `HNZ10`, `Acc. vert.` or `Düşey`. */
export function parseDirection(name: string): Direction | undefined {
  if (saysVertical(name) || /(?<![\p{L}\d])z(?![\p{L}\d])/iu.test(name)) return 'up';
  const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').split(/[^\p{L}\d]+/u);
  const telling = words.filter(
    (word) => ![ACCELERATION, BESIDE].some((each) => each.test(plainLetters(word))),
  );
  const named = (text: string): Direction | undefined =>
    NAMES.find(([, pattern]) => pattern.test(foldName(text)))?.[0];
  // A channel's number may stand beside its direction, as in `3 (Up)`.
  const isUp = named(telling.filter((word) => !/^\d+$/.test(word)).join('')) === 'up';
  return named(name) ?? (isUp || saysVertical(words.join(' ')) ? 'up' : undefined);
}

/** Whether a title ends in a vertical component, as `EL CENTRO, UP` and `DEPOT #9 DOWN` do. */
export function endsInVertical(title: string): boolean {
  const last = title.split(/[,;]/).at(-1) ?? '';
  return (last !== title && parseDirection(last) === 'up') || /[\s(-](UP|DOWN)\)?$/.test(title);
}

/** Whether a file is named as a vertical component, as TCU065-V.txt and CI.CCC.HNZ.10.txt are. */
export function isVerticalFile(fileName: string): boolean {
  const stem = fileName.replace(/\.\w+$/, '');
  const ending =
    /([-_. ](up|ud\d?|u-d|v|z|vert|vertical|ver|down)|dwn|zup|^\d{6}za(_record)?|[hb][nlhg]z(\d\d)?)$/i;
  if (ending.test(stem) || ending.test(fileName)) return true;
  // Elsewhere in a name the word may be a station's, or that of a vertical array.
  const hasAzimuth = /(?<!\d)(000|090|180|270|360)$/.test(stem);
  return (saysVertical(stem) || /[-_. ](UP|Z)[-_. ]/.test(stem)) && !saysHorizontal(fileName) && !hasAzimuth;
}
