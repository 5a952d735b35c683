export { checkOutputFile, writeOutputFile } from './outputFile';
export { readRecordFile } from './readRecordFile';
export { readStudyFile, readStudyObject } from './readStudyFile';
