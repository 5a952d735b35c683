// `npx tsx tools/migrations/keepDatabase.ts` keeps a small database of today's schema in tests/releases, for every later release
// to open. Run it once for each schema that is released, and never change what it wrote.
import { packageFile } from '@spandrel/files';
import { findStudy, openStore } from '@spandrel/store';
import { Sandbox } from '@spandrel/testing';
import { ok } from 'node:assert';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { storedContent } from '../../tests/releases/storedContent';

const TABLES = [
  '_migrations',
  'Study',
  'Motion',
  'StudyRecord',
  'Variant',
  'Task',
  'Result',
  'Model',
  'StudyColumns',
];
const pulse = Array.from({ length: 50 }, (_, i) => (0.2 * Math.sin(i / 4)).toFixed(6)).join('\n');
const finished = `# Every way in which a variant ends without a fault.
design: { preset: CW10-25 }
vary:
  beta: [0.1, 2]
  nrha.collapseDrift: [0.1, 0.000001]
hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97 }
  records: [{ file: pulse.txt, dt: 0.02, unit: g }]
analyses: [capacity, { nrha: { freeVibration: 0 } }]
limits: { storeyDrift: 0.02 }
`;
const searched = `design: { preset: CW10-25 }
vary: { beta: { from: 0, to: 0.5 } }
hazard: { records: [{ file: pulse.txt, dt: 0.02, unit: g }] }
analyses: [capacity, { nrha: { storeyElements: 1 } }]
limits: { storeyDrift: 0.02 }
`;
const unfinished = 'design: { preset: CW10-25 }\nvary: { beta: [0.3] }\nanalyses: [capacity]\n';

async function dump(pool: pg.Pool, migrations: string[]): Promise<string> {
  const lines = migrations.map((name) =>
    readFileSync(packageFile('prisma', 'migrations', name, 'migration.sql'), 'utf8'),
  );
  lines.push('CREATE TABLE _migrations (name text PRIMARY KEY);');
  for (const table of TABLES) {
    const { rows } = await pool.query(`SELECT t::text AS row FROM "${table}" t`);
    for (const { row } of rows)
      lines.push(
        `INSERT INTO "${table}" SELECT * FROM unnest(ARRAY[${pg.escapeLiteral(row).trim()}::"${table}"]);`,
      );
  }
  return `${lines.join('\n')}\nSELECT setval('"Study_id_seq"', max(id)) FROM "Study";\n`;
}

const migrations = readdirSync(packageFile('prisma', 'migrations')).sort();
const folder = packageFile('tests', 'releases', 'databases', migrations[migrations.length - 1]);
mkdirSync(folder);
const sandbox = new Sandbox();
const { db, pool, close } = await openStore({ home: sandbox.home });
async function spandrel(...args: string[]): Promise<void> {
  const { status, stderr } = await sandbox.run(...args);
  ok(status === 0, stderr);
}
try {
  sandbox.write('pulse.txt', pulse);
  await spandrel('run', sandbox.write('finished.yaml', finished), '--out', join(folder, 'export.json'));
  await spandrel('run', sandbox.write('unfinished.yaml', unfinished), '--detach');
  await spandrel('cancel', 'unfinished');
  await spandrel('recommend', sandbox.write('searched.yaml', searched), '--budget', '1');
  const { id: studyId } = await findStudy(db, 'finished');
  await db.model.create({
    data: {
      studyId,
      kind: 'sample',
      name: 'storeyDrift',
      basis: '',
      summary: { score: 0.5 },
      payload: Uint8Array.of(0, 1, 255),
    },
  });
  await spandrel('archive', 'finished', '--out', join(folder, 'finished.spandrel'));
  writeFileSync(join(folder, 'database.sql'), await dump(pool, migrations));
  writeFileSync(join(folder, 'content.json'), `${JSON.stringify(await storedContent(db, 'finished'))}\n`);
} finally {
  await close();
  sandbox.remove();
}
