export { buildingOf, floorLevels, heightOf, weightOf, type Building } from './building/Building';
export { couplingOf, type Coupling } from './building/coupling';
export { pierSection, mirrored, type PierSection } from './building/pierSection';
export { concreteVolume, steelMass } from './building/quantities';
export { designSchema, type Design } from './design/designSchema';
export { withPreset } from './design/withPreset';
export { linearModel, linearModelOptions } from './models/linearModel';
export { nonlinearModel, nonlinearModelOptions, type NonlinearModel } from './models/nonlinearModel';
export { required } from './design/required';
