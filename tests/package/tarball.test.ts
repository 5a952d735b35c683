// Installing needs the registry and a minute, so only `.ci/run` does it, as `npm run test:package`.
import { Sandbox } from '@spandrel/testing';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';

const sandbox = new Sandbox();
afterAll(() => sandbox.remove());

const options = { ...sandbox.options, encoding: 'utf8' };
const node = (args, more) => execFileSync(process.execPath, args, { ...options, ...more });
const npm = (args, more) => node([process.env.npm_execpath, ...args, '--ignore-scripts'], more);
const installed = (file) => sandbox.path(`node_modules/spandrel/${file}`);

beforeAll(() => {
  const tarball = npm(['pack', '--silent', '--pack-destination', sandbox.folder], {
    cwd: process.cwd(),
  }).trim();
  sandbox.write('package.json', '{ "type": "module" }');
  npm(['install', '--prefer-offline', `./${tarball}`]);
}, 600_000);

test('the installed command runs a study of response histories', () => {
  expect(npm(['exec', '-c', 'spandrel run node_modules/spandrel/examples/cw12.yaml'])).toContain(
    '9 variants (9 ok)',
  );
  expect(existsSync(sandbox.path('node_modules/next'))).toBe(false);
});

test('a plug-in imports its helpers, and the notices of bundled packages are whole', () => {
  const examples = 'node_modules/spandrel/examples/plugins';
  expect(
    npm(['exec', '-c', `spandrel run ${examples}/own-rules.yaml --plugin ${examples}/rules.mjs`]),
  ).toContain('6 variants (6 ok)');
  const notices = sandbox.read('node_modules/spandrel/dist/licences.txt').split(/^(?===== )/m);
  for (const name of ['fft.js', 'pg-types', 'pgpass'])
    expect(notices.find((notice) => notice.startsWith(`==== ${name} `))).toMatch(
      /Copyright[^]*Permission is hereby granted/,
    );
});

test('it serves the dashboard', async () => {
  const server = spawn(process.execPath, [installed('dist/spandrel.js'), 'serve', '--port', '0'], options);
  try {
    const [address] = /http:\S+/.exec((await once(server.stdout, 'data')).toString());
    expect(await (await fetch(address)).text()).toContain('<title>');
  } finally {
    server.kill();
    await once(server, 'close');
  }
});

test('the library runs, and its types hold', () => {
  const script = sandbox.write(
    'mine.ts',
    `import { analyse, type Outcome } from 'spandrel';
     import { definePlugin } from 'spandrel/plugin';
     // @ts-expect-error: a version is needed
     definePlugin({ name: 'mine' });
     const outcome: Outcome = await analyse('capacity', { design: { preset: 'CW12-30' } });
     console.log(outcome.outputs.period.toFixed(2));
     // @ts-expect-error: a design is needed
     export const wrong = () => analyse('capacity', {});`,
  );
  node([`${process.cwd()}/node_modules/typescript/bin/tsc`, '--strict', '--module', 'nodenext', script]);
  expect(node(['mine.js'])).toBe('3.26\n');
});
