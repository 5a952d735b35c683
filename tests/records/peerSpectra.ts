import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { sharedFile } from '../support/referenceFiles';

/** PEER's own 5 % spectrum of each horizontal record in its search report. */
export function peerSpectra(): { file: string; bytes: Uint8Array; periods: number[]; sa: number[] }[] {
  const rows: string[][] = parse(readFileSync(sharedFile('records/p695/_SearchResults.csv')), {
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
  });
  const start = rows.findIndex((row) => /Horizontal-1 pSa/.test(row[1]));
  const ordinates = rows.slice(start + 1).filter((row) => Number(row[0]) > 0);
  return rows
    .filter((row) => row[1] === 'SRSS' && /AT2$/.test(row[19]))
    .flatMap((row) =>
      [1, 2].map((component) => {
        const file = row[18 + component];
        const column = rows[start].indexOf(`RSN-${row[2]} Horizontal-${component} pSa (g)`);
        return {
          file,
          bytes: readFileSync(sharedFile(`records/p695/${file}`)),
          periods: ordinates.map((ordinate) => Number(ordinate[0])),
          sa: ordinates.map((ordinate) => Number(ordinate[column])),
        };
      }),
    );
}
