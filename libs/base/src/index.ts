export { badInput, inadmissible, SpandrelError, type ErrorCode, type Path } from './SpandrelError';
export { count, fieldsOf, measure, type Field, type Quantity } from './fields';
export { seededRandom } from './seededRandom';
export { GRAVITY, KPA_PER_MPA } from './units';
