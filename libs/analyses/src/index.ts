export { allOutputs, statuses } from './Analysis';
export type {
  Analysis,
  CaseOutcome,
  Curves,
  CurveSpec,
  Findings,
  Output,
  Series,
  Setting,
  Status,
} from './Analysis';
export { analysisInput, isRefusal, resolveDesign, type Refusal } from './analysisInput';
export { builtIns } from './builtIns';
export { firstPeriod } from './capacity/firstMode';
export { mechanismOptions, solveMechanism } from './capacity/mechanism';
export { evaluate, evaluateSummary, type Outcome } from './evaluate';
export { openSeesScript, scriptedAnalyses, type ScriptRequest } from './opensees/openSeesScript';
export { adaptPlugin } from './plugins/adaptPlugin';
export { parsePlugin, type Plugin } from './plugins/pluginSchema';
export { codeName, Registry, type PluginModule } from './Registry';
