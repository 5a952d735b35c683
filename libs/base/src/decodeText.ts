import { MOST } from './sizeLimits';
import { badInput } from './SpandrelError';

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let i = 0; i + 4 <= bytes.length; i += 4)
    text += String.fromCodePoint(Math.min(view.getUint32(i, littleEndian), 0x10ffff));
  return text;
}

/** Half of a surrogate pair is kept, so that a reader can name its line. */
function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(bytes.length >> 1).map((_, i) => view.getUint16(2 * i, littleEndian));
  let text = '';
  for (let i = 0; i < units.length; i += 8192) text += String.fromCharCode(...units.subarray(i, i + 8192));
  // An odd byte is a character that was cut off, unless it is padding.
  return bytes.length % 2 && !'\0\x1a'.includes(String.fromCharCode(bytes[bytes.length - 1]))
    ? `${text}\ufffd`
    : text;
}

/** The text, if the bytes show which form of Unicode they are: by a mark, by their zeros, or by being valid UTF-8. */
function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a && c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0 && d) return decodeUtf32(bytes, false);
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return decodeUtf16(bytes, true);
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return decodeUtf16(bytes, false);
  const marked = a === 0xef && b === 0xbb && c === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !marked }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeCodePage(bytes: Uint8Array, codePage: string): string {
  try {
    // Unless it streams, Node reads windows-1252 as Latin-1.
    return new TextDecoder(codePage).decode(bytes, { stream: true });
  } catch {
    throw badInput(`"${codePage}" is not a known encoding`);
  }
}

/**
 * The text of a user's file, with plain line ends. One that is not Unicode is read in `encoding`, or else as
 * Windows-1252, of which `onGuess` is told. Digits and unit symbols are the same in every code page.
 */
export function decodeText(
  bytes: Uint8Array,
  { encoding, onGuess }: { encoding?: string; onGuess?: () => void } = {},
): string {
  if (bytes.length > MOST.fileBytes) throw badInput(`it is larger than ${MOST.fileBytes / 1e6} MB`);
  const unicode = decodeUnicode(bytes);
  if (unicode === undefined && !encoding) onGuess?.();
  const text = unicode ?? decodeCodePage(bytes, encoding ?? 'windows-1252');
  // DOS ends a file with Ctrl-Z, and tapes padded it with zeros.
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--;
  return text
    .slice(0, end)
    .replaceAll('\ufeff', '')
    .replace(/\r\r?\n|\r/g, '\n');
}
