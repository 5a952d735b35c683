// The entry point of the server's threads.
import { answerCalls } from '@spandrel/base';
import { threadRegistry } from '@spandrel/files/plugins';
import { estimate } from './work/estimate';
import { retry, submit } from './work/queueing';
import { workload } from './work/workload';

// Plug-ins load as the thread starts. If they cannot, each call says why.
threadRegistry().catch(() => undefined);

const work = { estimate, workload, submit, retry };

export type Work = typeof work;

export default answerCalls(work);
