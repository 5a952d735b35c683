// Files that are not read as records, known by their first bytes so that the user can be told what to do with them.
import { NotARecord } from './NotARecord';

const CONVERT =
  'convert it to accelerations in text, as with ObsPy: remove the instrument response, write numpy.savetxt("record.txt", trace.data), and give unit and dt';

const SAC_HEADER_BYTES = 632;
const SAC_VERSION_AT = 304;

function isSac(bytes: Uint8Array, start: string): boolean {
  if (bytes.length < SAC_HEADER_BYTES) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const isBinary = [true, false].some((order) => [6, 7].includes(view.getInt32(SAC_VERSION_AT, order)));
  // The alphanumeric form is mostly SAC's mark for a field that is not set.
  return isBinary || (start.match(/-12345\.0/g) ?? []).length > 10;
}

const STARTS: [RegExp, string][] = [
  [/^[\d \0]{6}[DRQM][ \0][^]{12}[^]{0,44}\0/, `it is a miniSEED file; ${CONVERT}`],
  [/^MS\cC/, `it is a miniSEED file; ${CONVERT}`],
  [/^\d{6}V 010/, `it is a SEED volume; ${CONVERT}`],
  [/^PK\cC\cD/, 'it is a zip; name it in full, ending in .zip'],
  [/^\xd0\xcf\cQ/, 'it is an old or a locked Office file; save the record as xlsx or CSV'],
  [/^(\x1f\x8b|Rar!\cZ|7z\xbc\xaf)/, 'it is packed in another form than zip; unpack it'], // eslint-disable-line no-control-regex
  [/^%PDF-/, 'it is a PDF document'],
];

export function refuseOtherFiles(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 1200));
  const cause = STARTS.find(([pattern]) => pattern.test(start))?.[1];
  if (cause) throw new NotARecord(cause);
  if (isSac(bytes, start)) throw new NotARecord(`it is a SAC file; ${CONVERT}`);
}
