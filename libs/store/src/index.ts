export { motionHash, resultHash } from './content/hashes';
export { exportFormatOf, exportStudy } from './exports/exportStudy';
export { packageFile } from './packageFile';
export { knownHashes, readMotion, saveResults, type StoredResult } from './queries/results';
export { progressOf, type Progress } from './queries/progress';
export { readCurves, readResults } from './queries/readResults';
export { findStudy, listStudies, readStudy, type StoredStudy } from './queries/readStudy';
export { saveStudy, saveVariants, type PlannedVariant } from './queries/saveStudy';
export { openStore, type Queries, type Store, type StoreOptions } from './server/openStore';
