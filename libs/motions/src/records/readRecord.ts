import { badInput } from '@spandrel/base';
import type { Motion } from '../Motion';
import { decodeText } from '../text/decodeText';
import { column } from './column';
import { peer } from './peer';
import type { RecordHints } from './RecordFormat';

/** Reads a record file by its content. Errors name the line; the caller adds the file's name. */
export function readRecord(bytes: Uint8Array, hints: RecordHints = {}): Motion {
  const lines = decodeText(bytes).split(/\r\n|\r|\n/);
  const motion = (peer.recognises(lines) ? peer : column).read(lines, hints);
  if (motion.samples.length < 2) throw badInput('it holds fewer than two samples');
  return motion;
}
