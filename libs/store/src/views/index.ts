export { readSetup } from './readSetup';
export { variantColumns, type Column } from './variantColumns';
export { reasonOf, verdictOf, type Verdict } from './verdict';
