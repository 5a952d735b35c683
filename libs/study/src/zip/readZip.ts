// The members of a zip. fflate inflates them; the directory is read here, since its reader checks no checksum.
import { badInput, decodeText, MOST } from '@spandrel/base';

export interface ZipMember {
  /** With forward slashes. */
  path: string;
  /** In bytes, unpacked. */
  size: number;
  /** Throws `bad-input` unless the bytes are those that were packed. */
  unpack(): Promise<Uint8Array>;
}

interface Entry {
  flags: number;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const SIGNATURES = { member: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];
/** Stands for a number that is in the zip64 field. */
const WIDE = 0xffffffff;
/** So many packed bytes give at most about 16 MB. */
const CHUNK = 16_384;
const DAMAGED = 'the zip is damaged or cut off; download it again';

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** A little-endian number of some bytes. */
function numberAt(bytes: Uint8Array, at: number, length: number): number {
  if (at < 0 || at + length > bytes.length) throw badInput(DAMAGED);
  return bytes.subarray(at, at + length).reduceRight((sum, byte) => 256 * sum + byte, 0);
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && [SIGNATURES.member, SIGNATURES.end].includes(numberAt(bytes, 0, 4));
}

/** Stops as soon as there is more than the directory said. */
async function inflate(packed: Uint8Array, size: number): Promise<Uint8Array> {
  const { Inflate } = await import('fflate');
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += CHUNK)
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  } catch {
    throw badInput(DAMAGED);
  }
  return bytes.subarray(0, filled);
}

async function unpack(zip: Uint8Array, entry: Entry): Promise<Uint8Array> {
  const { flags, method, checksum, size, packedSize, offset } = entry;
  if (flags & 1) throw badInput('it is locked with a password; unpack the zip');
  if (method !== STORED && method !== DEFLATED)
    throw badInput('it is packed by another method than deflate; unpack the zip');
  if (size > MOST.fileBytes) throw badInput(`it unpacks to more than ${MOST.fileBytes / 1e6} MB`);
  // Deflate adds only a few bytes to what it cannot shrink.
  if (numberAt(zip, offset, 4) !== SIGNATURES.member || packedSize > 2 * size + 1000) throw badInput(DAMAGED);
  const start = offset + 30 + numberAt(zip, offset + 26, 2) + numberAt(zip, offset + 28, 2);
  const packed = zip.subarray(start, start + packedSize);
  const bytes = method === STORED ? packed : await inflate(packed, size);
  if (bytes.length !== size || crc32(bytes) !== checksum) throw badInput(DAMAGED);
  return bytes;
}

function findDirectory(zip: Uint8Array): { count: number; at: number } {
  let end = zip.length - 22;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && numberAt(zip, end, 4) !== SIGNATURES.end) end--;
  if (end < earliest) throw badInput(DAMAGED);
  if (end < 20 || numberAt(zip, end - 20, 4) !== SIGNATURES.locator64)
    return { count: numberAt(zip, end + 10, 2), at: numberAt(zip, end + 16, 4) };
  const end64 = numberAt(zip, end - 12, 8);
  return { count: numberAt(zip, end64 + 32, 8), at: numberAt(zip, end64 + 48, 8) };
}

/** The size, packed size and offset, each taken from the zip64 field if it is there. */
function widen(numbers: number[], extra: Uint8Array): number[] {
  if (!numbers.includes(WIDE)) return numbers;
  let at = 0;
  while (numberAt(extra, at, 2) !== 1) at += 4 + numberAt(extra, at + 2, 2);
  let taken = 0;
  return numbers.map((number) => (number === WIDE ? numberAt(extra, at + 4 + 8 * taken++, 8) : number));
}

/** Reads only the directory. */
export function readZip(zip: Uint8Array): ZipMember[] {
  if (!isZip(zip)) throw badInput('it is not a zip');
  const directory = findDirectory(zip);
  if (directory.count > MOST.zipMembers) throw badInput(`it holds more than ${MOST.zipMembers} files`);
  let next = directory.at;
  return Array.from({ length: directory.count }, () => {
    const at = next;
    const field = (from: number, length: number): number => numberAt(zip, at + from, length);
    if (field(0, 4) !== SIGNATURES.entry) throw badInput(DAMAGED);
    const extraAt = at + 46 + field(28, 2);
    next = extraAt + field(30, 2) + field(32, 2);
    const extra = zip.subarray(extraAt, extraAt + field(30, 2));
    const [size, packedSize, offset] = widen([field(24, 4), field(20, 4), field(42, 4)], extra);
    const entry = {
      flags: field(8, 2),
      method: field(10, 2),
      checksum: field(16, 4),
      size,
      packedSize,
      offset,
    };
    const path = decodeText(zip.subarray(at + 46, extraAt))
      .replace(/[\p{Control}\p{Surrogate}]/gu, '_')
      .replaceAll('\\', '/');
    return { path, size, unpack: () => unpack(zip, entry) };
  });
}
