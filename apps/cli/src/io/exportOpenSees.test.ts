import { Sandbox } from '@spandrel/testing';
import { existsSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';

const sandbox = new Sandbox();
const exported = (...args) => sandbox.run('export', 'wall', '--opensees', ...args);

beforeAll(async () => {
  const record = (name, text, scale) => ({ file: sandbox.write(name, text), dt: 0.02, unit: 'g', scale });
  const study = {
    name: 'wall',
    design: { preset: 'CW10-25', storeys: 3, floorMass: 6000 },
    vary: { beta: [0, 0.5, 2] },
    hazard: {
      records: [
        record('a.txt', '0\n0.1\n-0.1\n0\n'.repeat(5), 1),
        record('b $[x].txt', '0\n0.25\n-0.125\n0\n'.repeat(5), 2),
      ],
    },
    analyses: [{ nrha: { damping: 0.04 } }],
  };
  await sandbox.rowsOf(sandbox.write('study.json', JSON.stringify(study)));
});

afterAll(() => sandbox.remove());

test("the script holds the chosen variant and record, scaled, under the study's options", async () => {
  const { status, stderr } = await exported('--variant', '2', '--record', 'b $[x].txt', '--out', 'model.tcl');
  expect(status, stderr).toBe(0);
  const script = sandbox.read('model.tcl');
  expect(script).toContain('# Variant: "2 of 3, beta = 0.5"');
  expect(script).toMatch(/set record \{\s*0 0.5 -0.25 0 /);
  expect(script).toContain('set damping 0.04');
});

test.each([
  [['--variant', '3', '--out', 'none.py'], /has no model: beta = 2 is outside/],
  [['--record', '3', '--out', 'none.py'], /no record "3". Give a number: 1 a.txt, 2 b/],
  [['--out', 'none.csv'], /a .tcl or .py file/],
])('%j is refused, and writes nothing', async (args, message) => {
  expect(await exported(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(sandbox.path(args.at(-1)))).toBe(false);
});
