// A trained surrogate, as the plain JSON that is stored.
import type { Field, Quantity } from '@spandrel/base';
import type { Network } from '../models/Ensemble';
import type { ProcessData } from '../models/GaussianProcess';
import type { InputRange, TargetScale } from '../models/scales';
import type { Backend } from '../models/trainNetworks';
import type { Scores } from './heldOut';

export type ModelKind = 'gaussian-process' | 'networks';

export interface OutputSummary extends Quantity {
  model: ModelKind;
  /** The variants that it was learnt from. */
  count: number;
  scores: Scores;
  /** The scores of each kind that was tried. */
  rivals: Partial<Record<ModelKind, Scores>>;
  heldOut: { position: number; actual: number; predicted: number; low: number; high: number }[];
}

export interface SurrogateSummary {
  variants: number;
  /** Variants by status. */
  outcomes: Record<string, number>;
  /** Absent if there were too few runs to try networks. */
  backend?: Backend;
  inputs: (Field & InputRange)[];
  outputs: OutputSummary[];
  skipped: { name: string; reason: string }[];
  /** The variants that did not end `ok`, and the share of held-out variants that the classifier told rightly. */
  failures?: { count: number; accuracy: number };
}

export type ModelData = { process: ProcessData } | { target: number; noise: number };

export interface OutputModel {
  name: string;
  scale: TargetScale;
  /** Of the variants that gave this output. */
  ranges: InputRange[];
  bandWidth: number;
  model: ModelData;
}

export interface Weights {
  outputs: OutputModel[];
  networks: Network[];
  classifier?: ProcessData;
}

export interface Learnt {
  summary: SurrogateSummary;
  weights: Weights;
}
