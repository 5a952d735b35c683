// The entry point of the server's threads.
import { SpandrelError, type ErrorCode } from '@spandrel/base';
import { estimate } from './work/estimate';
import { retry, submit } from './work/queueing';
import { workload } from './work/workload';

const jobs = { estimate, workload, submit, retry };

export type Jobs = typeof jobs;

export interface Order {
  name: keyof Jobs;
  input: unknown;
  databaseUrl: string;
}

/** An error loses its class between threads, so an expected one is returned as data. */
export type Answer = { value: unknown } | { code: ErrorCode; message: string };

export default async function work({ name, input, databaseUrl }: Order): Promise<Answer> {
  try {
    return { value: await jobs[name](input as never, databaseUrl) };
  } catch (error) {
    if (!(error instanceof SpandrelError)) throw error;
    return { code: error.code, message: error.message };
  }
}
