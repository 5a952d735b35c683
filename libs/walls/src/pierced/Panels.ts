// A wall or a box building as flat panels, before meshing. x runs along it, y across it and z up. Units are kN, m and t.
import { badInput, type Path } from '@spandrel/base';
import type { Axis, Plate, Point } from '@spandrel/mechanics';

/** Edges closer than this (m) are one. */
export const TOUCHING = 1e-3;

/** Two opposite corners. */
export interface Extent {
  low: Point;
  high: Point;
}

export interface Panel extends Extent {
  normal: Axis;
  plate: Plate;
  /** With whatever lies on it (t/m²). */
  mass: number;
  holes: Extent[];
}

export interface Panels {
  kind: 'wall' | 'box';
  panels: Panel[];
  /** The height of each floor, or of a wall's top. */
  levels: number[];
  /** Spread along the top edge of a wall (t). */
  topMass: number;
  /** The openings' share of the walls' gross area. */
  openingRatio: number;
  /** The size of element to use unless another is asked for (m). */
  meshSize: number;
}

export function needed<T>(value: T | undefined, path: Path): T {
  if (value === undefined) throw badInput(`the design needs ${path.join('.')}`, path);
  return value;
}

/** The same, with its openings filled. */
export function withoutOpenings(structure: Panels): Panels {
  return {
    ...structure,
    openingRatio: 0,
    panels: structure.panels.map((panel) => ({ ...panel, holes: [] })),
  };
}
