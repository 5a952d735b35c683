export { answerCalls, type Answer, type Call, type Callable } from './answerCalls';
export { decodeText } from './decodeText';
export { parseExpression, type Expression, type Value } from './expressions/parseExpression';
export { count, findField, listFields, measure, type Field, type Quantity } from './fields';
export { seededRandom } from './seededRandom';
export { MOST } from './sizeLimits';
export { sortedJsonWriter } from './sortedJson';
export {
  badInput,
  inadmissible,
  isSpandrelError,
  located,
  SpandrelError,
  type ErrorCode,
  type Path,
} from './SpandrelError';
export { GRAVITY, KPA_PER_MPA } from './units/constants';
export { describeKind, parseUnit } from './units/parseUnit';
export { convert, parseQuantity, unitFactor } from './units/quantities';
export { usUnit } from './units/usUnit';
