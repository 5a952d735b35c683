import type { Queries } from '@spandrel/store';
import type { Sandbox } from '@spandrel/testing';
import { existsSync } from 'node:fs';
import { Installation } from './Installation';

const ACTS = {
  throw: `throw new Error('out of luck')`,
  exit: 'process.exit(7)',
  hang: 'for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)',
  kill: `process.kill(process.pid, 'SIGKILL')`,
  throwOnce: `fs.rmSync(path(hash)); throw new Error('a hiccup')`,
  /** Until the order is changed. */
  wait: `while (fs.readFileSync(path(hash), 'utf8') === 'wait') await wait(50)`,
  behave: '',
};

/** An installation whose tasks are real, and do as they are told first. Each start of a task is counted. */
export class Misbehaving extends Installation {
  constructor(private readonly box: Sandbox) {
    super(
      box,
      `for (const { hash } of batch.tasks) {
        if (!fs.existsSync(path(hash))) continue;
        fs.appendFileSync(path(hash + '.starts'), '.');
        const act = fs.readFileSync(path(hash), 'utf8');
        ${Object.entries(ACTS)
          .map(([act, code]) => `if (act === '${act}') { ${code}; }`)
          .join('\n')}
      }
      return compute(batch);`,
    );
  }

  /** Gives an order to the task of a study's variant, and returns a function that counts its starts. */
  async tell(db: Queries, name: string, variant: number, act: keyof typeof ACTS): Promise<() => number> {
    const { hash } = await db.task.findFirstOrThrow({ where: { study: { name }, variant } });
    this.box.write(hash, act);
    return () => (existsSync(this.box.path(`${hash}.starts`)) ? this.box.read(`${hash}.starts`).length : 0);
  }
}
