export { calibrateRule, type Fit, type PlacedCase } from './calibration/calibrateRule';
export { findCoefficients } from './calibration/findCoefficients';
export type { Coefficients } from './calibration/fitRule';
export { parseRule, type Rule } from './calibration/parseRule';
export type { Estimate } from './Estimate';
export { ForecastTable, type LevelMeans } from './forecast/ForecastTable';
export { InterpolatedTable, planLattice, type Lattice } from './forecast/InterpolatedTable';
export { mapLimits, type LimitMap } from './forecast/limitMap';
export { standardiseInputs, type StoredNetwork } from './forecast/Network';
export { AXIS_OUTPUTS, WHOLE_OUTPUTS } from './forecast/planInputs';
export { logPeak, TUNED, tunedModels, tuneParameter } from './forecast/reducedModel';
export { forecastMean, logMean, outputFloor, type ResponseForecast } from './forecast/ResponseForecast';
export { PLAN_FORECASTS, ResponseNetworks, ROW_FORECASTS } from './forecast/ResponseNetworks';
export { ROW_OUTPUTS, TUNED_OUTPUTS } from './forecast/rowOutputs';
export { describeQuestion, shakenRows, type Question, type Shaken } from './forecast/Shaken';
export type { ShakenRow } from './forecast/ShakenRow';
export { canForecast, StudyForecaster } from './forecast/StudyForecaster';
export type { BandRule, TrainedFamily, TrainedNetworks } from './forecast/TrainedNetworks';
export { Tuner } from './forecast/Tuner';
export { FREE_OPTIONS } from './forecast/unlearnt';
export { learn, type Observation, type TrainingData } from './learn/learn';
export type { Learnt, SurrogateSummary, Weights } from './learn/Learnt';
export { PredictionTable } from './learn/PredictionTable';
export { Surrogate } from './learn/Surrogate';
export { parseSurrogateFile, surrogateFile, type SurrogateFile } from './learn/surrogateFile';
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
export { Guide } from './search/Guide';
export type { Proposal } from './search/nextBatch';
export { planBatches } from './search/planBatches';
export { explain, followUp, propose, type Knowledge } from './search/propose';
export { mostTelling, paretoSet, ranked, verified } from './search/ranking';
export { createScreen } from './search/screen';
export { surrogateIndices, type OutputIndices } from './sensitivity/surrogateIndices';
export { designKey, Space, squaredDistance } from './Space';
export { tally } from './tally';
