// The entry point of the thread that trains, screens and samples.
import { answerCalls } from '@spandrel/base';
import { threadRegistry } from '@spandrel/files/plugins';
import {
  calibrateRule,
  explain,
  learn,
  propose,
  surrogateIndices,
  type TrainingData,
} from '@spandrel/learning';
import type { Definition, StoredDefinition } from '@spandrel/study';
import { loadTensorFlow } from './loadTensorFlow';

// Standard output is for results, whatever a library has to say.
console.log = console.info = console.error;

/** A definition crosses between threads without its registry, and is given this thread's. */
function withRegistry<Request extends { definition: Definition }, Answer>(
  job: (request: Request) => Answer,
): (request: Omit<Request, 'definition'> & { definition: StoredDefinition }) => Promise<Answer> {
  return async (request) =>
    job({ ...request, definition: { ...request.definition, registry: await threadRegistry() } } as Request);
}

const jobs = {
  learn: (data: TrainingData) => learn(data, loadTensorFlow),
  propose: withRegistry(propose),
  explain: withRegistry(explain),
  surrogateIndices: withRegistry(surrogateIndices),
  calibrateRule,
};

export type Jobs = typeof jobs;

export default answerCalls(jobs);
