export { calibrateRule, type Fit, type PlacedCase } from './calibration/calibrateRule';
export { findCoefficients } from './calibration/findCoefficients';
export type { Coefficients } from './calibration/fitRule';
export { parseRule, type Rule } from './calibration/parseRule';
export type { Estimate } from './Estimate';
export { learn, type Observation, type TrainingData } from './learn/learn';
export type { Learnt, SurrogateSummary, Weights } from './learn/Learnt';
export { Surrogate } from './learn/Surrogate';
export { Ensemble } from './models/Ensemble';
export { trainNetworks, type TensorFlow } from './models/trainNetworks';
export type { Diagnosis } from './search/diagnose';
export {
  goalFigures,
  limitMargin,
  objectiveValue,
  passes,
  type Candidate,
  type Goal,
  type Objective,
} from './search/Goal';
export { planBatches } from './search/planBatches';
export { explain, propose, type Knowledge } from './search/propose';
export { mostTelling, paretoSet, ranked, verified } from './search/ranking';
export { createScreen } from './search/screen';
export { surrogateIndices, type OutputIndices } from './sensitivity/surrogateIndices';
export { designKey, Space, squaredDistance } from './Space';
export { tally } from './tally';
