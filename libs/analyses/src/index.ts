export { allOutputs, statuses } from './Analysis';
export type {
  Analysis,
  CaseOutcome,
  Curves,
  CurveSpec,
  Declarations,
  Findings,
  Output,
  Series,
  Setting,
  Status,
} from './Analysis';
export { analysisInput, isRefusal, resolveDesign, type Refusal } from './analysisInput';
export { builtIns } from './builtIns';
export { mechanismOptions, solveMechanism } from './capacity/mechanism';
export { declaredFor } from './declaredFor';
export { evaluate, evaluateSummary, type Outcome } from './evaluate';
export { openSeesScript, scriptedAnalyses, type ScriptRequest } from './opensees/openSeesScript';
export { firstPeriod, periodSpan } from './plan/periodSpan';
export { adaptPlugin } from './plugins/adaptPlugin';
export { parsePlugin, type Plugin } from './plugins/pluginSchema';
export { codeName, Registry, type PluginModule } from './Registry';
export { massPeriod } from './spectrum/massPeriod';
