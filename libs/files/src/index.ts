export { describeFileError } from './describeFileError';
export { checkOutputFile, writeOutputFile } from './outputFile';
export { packageFile, packageVersion } from './packageFile';
export { readRecordFile } from './readRecordFile';
export { readStudyFile, readStudyObject } from './readStudyFile';
