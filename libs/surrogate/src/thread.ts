// The entry point of the thread that trains, screens and samples.
import { SpandrelError, type ErrorCode } from '@spandrel/base';
import { calibrateRule } from './calibration/calibrateRule';
import { learn } from './learn/learn';
import { explain, propose } from './search/propose';
import { surrogateIndices } from './sensitivity/surrogateIndices';

// Standard output is for results, whatever a library has to say.
console.log = console.info = console.error;

const jobs = { learn, propose, explain, surrogateIndices, calibrateRule };

export type Jobs = typeof jobs;

/** An error loses its class between threads, so an expected one crosses as a value. */
export type Reply = { value: unknown } | { code: ErrorCode; message: string };

export default async function work({ job, input }: { job: keyof Jobs; input: never }): Promise<Reply> {
  try {
    return { value: await jobs[job](input) };
  } catch (error) {
    if (error instanceof SpandrelError) return { code: error.code, message: error.message };
    throw error;
  }
}
