export type { Pace } from '@spandrel/store';
export { cancelStudy } from './manage/cancelStudy';
export { deleteStudy } from './manage/deleteStudy';
export { retryStudy } from './manage/retryStudy';
export { openQueue, type Queue } from './openQueue';
export { runStudy } from './runStudy';
export { plannedChunks } from './submit/plannedChunks';
export { submitStudy, type Submission } from './submit/submitStudy';
export { startWorker, type Worker } from './worker/startWorker';
