// Flat shells of rectangles that lie square to the axes. Units are kN, m and t, so stresses are in kPa.

/** 0, 1 and 2 are x, y and z. */
export type Axis = 0 | 1 | 2;

export type Point = readonly [number, number, number];

export interface Concrete {
  modulus: number;
  poisson: number;
  compressiveStrength: number;
  tensileStrength: number;
  /** The work to open a crack of unit area (kN/m). */
  fractureEnergy: number;
  /** The work to crush a band of unit area, after the peak (kN/m). */
  crushingEnergy: number;
}

export interface Steel {
  modulus: number;
  yieldStrength: number;
  ultimateStrength: number;
  /** The slope after yield, over the modulus. */
  hardening: number;
}

/** Parallel bars, in two equal layers. */
export interface Bars {
  along: Axis;
  /** The area of both layers over the concrete's. */
  ratio: number;
  /** From the middle surface to each layer. */
  offset: number;
  steel: Steel;
}

/** What a wall or a slab is made of. */
export interface Plate {
  thickness: number;
  concrete: Concrete;
  bars: Bars[];
}

export interface Rectangle {
  normal: Axis;
  /** With the two axes of `axesOf`: at (low, low), (high, low), (high, high) and (low, high). */
  nodes: number[];
  plate: Plate;
}

export interface ShellMesh {
  nodes: Point[];
  elements: Rectangle[];
}

/** The axes in a plane, which make a right-handed set with its normal. */
export function planeAxes(normal: Axis): [Axis, Axis] {
  return [((normal + 1) % 3) as Axis, ((normal + 2) % 3) as Axis];
}

/** An element's lengths along its two axes. */
export function rectangleSides({ nodes }: ShellMesh, element: Rectangle): number[] {
  return planeAxes(element.normal).map(
    (axis) => nodes[element.nodes[2]][axis] - nodes[element.nodes[0]][axis],
  );
}

export function rectangleCentre({ nodes }: ShellMesh, element: Rectangle): number[] {
  return nodes[element.nodes[0]].map((low, axis) => (low + nodes[element.nodes[2]][axis]) / 2);
}
