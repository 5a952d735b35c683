export type { Workload } from './inspectStudy';
export type { FileSource } from './loadRecords';
export { loadStudy } from './loadStudy';
export { sampleVariants } from './variants/sampleVariants';
export { unitSamples } from './variants/unitSamples';
export { layoutOf, type Layout } from './results/layout';
export { columnsOf, rowsOf, type Row } from './results/rows';
export {
  judgeLimit,
  meanOutput,
  variantResult,
  type Run,
  type TaskResult,
  type VariantResult,
} from './results/variantResult';
export type { Limit } from './schema/limits';
export { studyJsonSchema, type Definition } from './schema/studySchema';
export type { Study, StudyRecord, Values } from './Study';
export { planVariant, type Plan, type Task } from './variants/planVariant';
