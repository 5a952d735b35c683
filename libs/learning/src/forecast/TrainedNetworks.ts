// The file that tools/train writes, and that the package ships.
import type { StoredNetwork } from './Network';

/** How an output's scatters in single runs make the band of its mean over records. */
export interface BandRule {
  /** The share of a run's variance that all of a building's runs have in common. */
  shared: number;
  /** The 90 % band's half width, over the scatter of the mean. */
  factor: number;
}

export interface TrainedFamily {
  network: StoredNetwork;
  /** The options of the runs that it learnt from, apart from those that were varied. */
  options: Record<string, unknown>;
  bands: Record<string, BandRule>;
}

export interface TrainedNetworks {
  /** The analysis whose runs they learnt, and the versions of all the analyses that they rest on. */
  analysis: string;
  versions: Record<string, number>;
  tuner: StoredNetwork;
  rows: TrainedFamily;
  plans?: TrainedFamily;
}
