import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { sharedFile } from '../support/referenceFiles';

function searchReport(): string[][] {
  return parse(readFileSync(sharedFile('records/p695/_SearchResults.csv')), {
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
  });
}

/** PEER's own SRSS of each pair in its search report, unscaled. */
export function peerSrss(): { periods: number[]; sa: number[] }[] {
  const rows = searchReport();
  const start = rows.findIndex((row) => row.some((cell) => /^RSN-\d+ SRSS/.test(cell)));
  const end = rows.findIndex((row, i) => i > start && !(Number(row[0]) > 0));
  const ordinates = rows.slice(start + 1, end);
  return rows
    .filter((row) => row[1] === 'SRSS' && /AT2$/.test(row[19]))
    .map((row) => {
      const column = rows[start].findIndex((cell) => cell.startsWith(`RSN-${row[2]} SRSS`));
      return {
        periods: ordinates.map(([period]) => Number(period)),
        sa: ordinates.map((ordinate) => Number(ordinate[column])),
      };
    });
}

/** PEER's own 5 % spectrum of each horizontal record in its search report. */
export function peerSpectra(): { file: string; bytes: Uint8Array; periods: number[]; sa: number[] }[] {
  const rows = searchReport();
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
