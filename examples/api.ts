// Submits a study to a running dashboard and prints its results: npx tsx examples/api.ts http://127.0.0.1:4310
import type { AppRouter } from '@spandrel/api';
import { createTRPCClient, httpLink } from '@trpc/client';
import process from 'node:process';
import { setTimeout } from 'node:timers/promises';

const token = process.env.SPANDREL_TOKEN;
const api = createTRPCClient<AppRouter>({
  links: [
    httpLink({
      url: new URL('/api/trpc', process.argv[2]),
      methodOverride: 'POST',
      headers: token ? { authorization: `Bearer ${token}` } : {},
    }),
  ],
});

const source = `
name: from-a-script
design: { preset: CW12-30 }
vary: { beta: [-0.5, 0, 0.5] }
analyses: [capacity]
`;
const { name: study } = await api.studies.submit.mutate({ source, replace: true });
while ((await api.studies.status.query({ study })).pending > 0) await setTimeout(500);

const { rows } = await api.results.rows.query({ study });
console.table(rows, ['beta', 'status', 'momentCapacity']);
