// The types of `spandrel/plugin`. Like those of the library, they are written out so that no change slips into them.
import type { Fields, Outcome } from './types';

/** As under `design` in a study file, with its preset and defaults filled in. In m, kN, t and MPa. */
export interface Design extends Fields {
  storeys?: number;
  storeyHeight?: OverHeight;
  floorMass?: OverHeight;
  fck: number;
  fyk: number;
  n0?: number;
  rhoM?: OverHeight;
  beta: number;
}

/** One value, or steps from the base up. */
export type OverHeight = number | { storeys: number; value: number }[];

/** As under `hazard.spectrum`, times the level's factor. In g and s. */
export interface Spectrum extends Fields {
  code: string;
}

export interface OutputSpec {
  name: string;
  label?: string;
  /** A known unit, such as kN or m, lets limits take quantities and exports convert it. */
  unit?: string;
  /** Shown in short summaries, and learnt by default. Unless any output says, the first three are. */
  headline?: boolean;
  needsSpectrum?: boolean;
  /** The output that this one estimates, to be shown beside it. */
  estimates?: string;
}

/** A number, unless it has choices or another kind of default. */
export interface OptionSpec {
  label?: string;
  unit?: string;
  default?: number | string | boolean;
  min?: number;
  max?: number;
  integer?: boolean;
  choices?: string[];
}

export interface CurveSpec {
  name: string;
  label: string;
  x: { label: string; unit?: string };
  y: { label: string; unit?: string };
  /** The output whose values lie along x, so that a limit on it can be drawn. */
  output?: string;
}

export interface Context<Options> {
  design: Design;
  options: Options;
  spectrum?: Spectrum;
  /** The plug-in's own. */
  folder: string;
}

export interface RunContext<Options> extends Context<Options> {
  /** Scaled, in s and g. It is there if the plug-in needs a motion. */
  motion?: { dt: number; samples: Float64Array };
}

/** What all of a study's analyses found in one case. One that failed adds no outputs. */
export interface CaseOutcome extends Omit<Outcome, 'curves'> {
  level?: string;
  record?: string;
  scaleFactor?: number;
}

export type Result =
  | { outputs: Record<string, number | undefined>; curves?: Outcome['curves']; remark?: string }
  | { status: Exclude<Outcome['status'], 'ok'>; reason?: string };

/** The default export of a plug-in's module is one of these, or a list of them. */
export interface Plugin<Options = Record<string, number | string | boolean>> {
  name: string;
  version: number;
  label?: string;
  /** Whether it runs once for each record. */
  needsMotion?: boolean;
  /** If false, it is given no spectrum, and runs once for all levels. */
  usesSpectrum?: boolean;
  options?: Record<string, OptionSpec>;
  outputs?: OutputSpec[];
  curves?: CurveSpec[];
  /** Seconds of one core for a run. */
  cost?: number;
  /** Files that it reads, from its folder. An edit to one computes it again. */
  files?: (string | URL)[];
  run?(context: RunContext<Options>): Result | Promise<Result>;
  /** Outputs of a whole variant, from the outcomes of all its cases. */
  summary?: {
    /** With `countsCollapses`, a limit on the output decides whether a variant's collapses are acceptable. */
    outputs: (OutputSpec & { countsCollapses?: boolean })[];
    run(context: Context<Options> & { cases: CaseOutcome[] }): Result | Promise<Result>;
  };
}

export interface CommandPlugin<Options> extends Omit<Plugin<Options>, 'run'> {
  /** The program and its arguments. No shell reads them. */
  command: string[];
  /** In s; 600 by default. */
  timeLimit?: number;
  /** What to write to its standard input; by default `{ design, options, spectrum, motion }`. */
  input?(context: RunContext<Options>): unknown;
}

/** A pier at one storey, in m. Positions run to the right from the centroid of its base. */
export interface Section {
  area: number;
  inertia: number;
  shearArea: number;
  /** All its vertical steel. */
  steelArea: number;
  /** Its concrete, in bands across the load, each with the ratio of its spread steel. */
  zones: { from: number; to: number; width: number; kind: string; steelRatio: number }[];
  /** Bars that are given one by one. */
  rows: { position: number; area: number }[];
}

/** One row of piers, in m, kN, t and MPa. Lists run from the base up, and from the left. */
export interface Building {
  storeyHeights: number[];
  /** This row's share, where several bents carry the floors. */
  floorMasses: number[];
  height: number;
  weight: number;
  /** Expected strengths. */
  fce: number;
  fye: number;
  concreteModulus: number;
  steelModulus: number;
  piers: { left: number; axis: number; right: number; gravityLoad: number; sections: Section[] }[];
  /** `widths` and `strengths`, in shear, are those of one beam at each floor. */
  bays: { kind: string; span: number; depth: number; count: number; widths: number[]; strengths: number[] }[];
}

/** Walls in plan, in m, kN, t and MPa. Lists over the storeys run from the base up. */
export interface PlanBuilding extends Omit<Building, 'piers' | 'bays'> {
  /** x and y are those of its corner at the least x and y. */
  floor: { x: number; y: number; length: number; width: number };
  massCentre: [number, number];
  /** The pieces of wall between junctions and doors, by their centre lines. */
  panels: {
    wall: string;
    from: [number, number];
    to: [number, number];
    sections: {
      thickness: number;
      area: number;
      steelArea: number;
      boundaryRatio: number;
      webRatio: number;
    }[];
  }[];
  /** `widths` and `strengths`, in shear, are those of the beam at each floor. */
  doors: { name: string; kind: string; span: number; depth: number; widths: number[]; strengths: number[] }[];
}

/** The plastic mechanism of the capacity estimate, in its weaker direction. In kN and kN·m. */
export interface Strengths {
  momentCapacity: number;
  couplingMoment: number;
  baseShear: number;
  /** At the base; compression is positive. */
  piers: { axial: number; moment: number }[];
}
