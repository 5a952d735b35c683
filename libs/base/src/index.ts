export { badInput, inadmissible, located, SpandrelError, type ErrorCode, type Path } from './SpandrelError';
export { count, fieldsOf, measure, type Field, type Quantity } from './fields';
export { seededRandom } from './seededRandom';
export { GRAVITY, KPA_PER_MPA } from './units/constants';
export { convert, parseQuantity, unitFactor } from './units/quantities';
export { usUnit } from './units/usUnit';
export { parseExpression, type Expression, type Scope, type Value } from './expressions/parseExpression';
export { MOST } from './sizeLimits';
export { kindOf, parseUnit } from './units/parseUnit';
