export type { Analysis, CurveSpec, Curves, Findings, Output, Series, Setting } from './Analysis';
export { analyses, analysisNamed } from './analyses';
export { evaluate, statuses, type Outcome, type Status } from './evaluate';
export { firstPeriod } from './capacity/firstMode';
export { openSeesScript, scriptedAnalyses, type ScriptRequest } from './opensees/openSeesScript';
export { oneBentOf } from './ddbd/ofOneBent';
