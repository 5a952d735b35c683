// What tests and benchmarks share.
export { analyse } from './analyse';
export { expectClose } from './expectClose';
export { referenceTable, sharedFile, readTable, withShared } from './referenceFiles';
export { Sandbox, type Finished } from './Sandbox';
