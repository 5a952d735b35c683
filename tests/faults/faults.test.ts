import { expect, test } from 'vitest';
import { runWithFaults } from './runWithFaults';
import { histories, MADE_UP } from './studies';

// Windows cannot freeze a process.
test.skipIf(process.platform === 'win32')(
  'a study loses nothing when workers, Postgres and its submitter are killed, and a worker freezes',
  { timeout: 600_000 },
  async () => {
    const found = await runWithFaults({ seed: 1, study: histories(300), rounds: 1, results: MADE_UP });
    expect(new Set(JSON.parse(found.undisturbed).map(({ reason }) => reason)).size).toBe(300);
    expect(found.disturbed).toBe(found.undisturbed);
    expect(found).toMatchObject({ results: 300, tasks: 300, exits: [0, 0, 0] });
  },
);
