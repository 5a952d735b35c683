export { exclusively } from './exclusively';
export { basisOf, readModel, saveModel } from './models';
export { storedDefinition, readOutcomes, studiesUnder, variantValues } from './reuse';
