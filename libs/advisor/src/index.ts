export type { Estimate, Objective, Surrogate } from '@spandrel/learning';
export { calibrate, DEFAULT_PROBABILITY, type Calibration } from './calibrate';
export type { ThreadSetting } from './inThread';
export { loadSurrogate } from './loadSurrogate';
export { flatRecommendation } from './recommend/flatRecommendation';
export { DEFAULT_BUDGET, recommend } from './recommend/recommend';
export type { Appraisal, Recommendation, SearchProgress } from './recommend/Recommendation';
export { readRecommendation } from './recommend/searchRecord';
export { analyseSensitivity, DEFAULT_SAMPLES, type Sensitivity } from './sensitivity';
