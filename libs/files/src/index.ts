export { describeFileError } from './describeFileError';
export { checkOutputFile, writeOutputFile } from './outputFile';
export { packageFile, packageVersion } from './packageFile';
export { readStudyFile, readStudyObject } from './readStudyFile';
export { readRecordFile } from './readUserFile';
