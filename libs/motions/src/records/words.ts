// The words of record headers, in the languages of the networks that publish them.

/** Turkish letters as they come out when Windows-1254 is read as Windows-1252, and the dotless i. */
const TURKISH: Record<string, string> = { ı: 'i', ý: 'i', þ: 's', ð: 'g' };

/** In lower case and without accents, as every pattern here expects. */
export function plainLetters(text: string): string {
  return text
    .toLowerCase()
    .replace(/[ıýþð]/g, (letter) => TURKISH[letter])
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC');
}

/** Fits any of some words as a whole, where `*` stands for any ending; or any of `unspaced` anywhere. */
export function anyWord(words: string, unspaced = ''): RegExp {
  const list = (text: string): string => text.trim().split(/\s+/).join('|').replaceAll('*', '\\p{L}*');
  return new RegExp(`(?<!\\p{L})(?:${list(words)})(?!\\p{L})${unspaced && `|${list(unspaced)}`}`, 'u');
}

export const ACCELERATION = anyWord(
  `acc accn accln accel* acel* ivme* beschleunigung* versnelling przyspiesz* percepatan ускорен* επιταχυνσ* شتاب`,
  '加速度 가속도',
);

const VELOCITY = anyWord(
  `vel velo veloc* hiz hizi hizlar* vitesse* \\p{L}{0,8}geschwindigkeit* snelheid vitez* predkosc kecepatan speed
   скорост* ταχυτητ* سرعت`,
  '(?<!加)速度 (?<!가)속도',
);

const DISPLACEMENT = anyWord(
  `dis disp displ* desp despl* deslocament* corrimiento* deplac* deplas* yer.?degis* otelenme oteleme spost spostament*
   \\p{L}{0,8}verschiebung* weg verplaatsing przemieszcz* perpindahan смещен* перемещен* μετατοπισ* μετακινησ* جابجا*`,
  '位移 変位 變位 변위',
);

export const TIME = anyWord(
  't time zeit tiempo temps tempo zaman sure tijd czas timp waktu время χρονος زمان',
  '時間 时间',
);

/** The quantity that a text names, if that is velocity or displacement. */
export function otherQuantity(text: string): 'velocity' | 'displacement' | undefined {
  const plain = plainLetters(text);
  if (VELOCITY.test(plain)) return 'velocity';
  return DISPLACEMENT.test(plain) ? 'displacement' : undefined;
}

export function namesAcceleration(text: string): boolean {
  return /acc/i.test(text) || ACCELERATION.test(plainLetters(text));
}
