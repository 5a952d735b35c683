export { openQueue, type Queue } from './openQueue';
export { runStudy, type Pace } from './runStudy';
export { submitStudy, type Submission } from './submitStudy';
export { startWorker, type Worker } from './startWorker';
