// The strains of a four-node rectangular shell at its 2 × 2 Gauss points.
// In-plane shear and twist are taken at the centre, so that bending in the plane does not lock. Transverse shear is
// tied to the middles of the sides (MITC4), so that a thin plate does not.
import { planeAxes, type Axis } from './ShellMesh';

/**
 * A sparse matrix from an element's freedoms (those of `freedomsOf`, four nodes each) to its strains:
 * εx, εy, γxy, then κx, κy, κxy, γxz, γyz. A membrane has only the first two freedoms and three strains.
 */
export interface StrainOperator {
  rows: Uint8Array;
  columns: Uint8Array;
  /** The entries at each Gauss point. */
  values: Float64Array[];
  /** The area that each point stands for. */
  weight: number;
}

export const GAUSS_POINTS = 4;
export const STRAINS = 8;

const XI = [-1, 1, 1, -1];
const ETA = [-1, -1, 1, 1];

/** Which of a node's six freedoms (three translations, three rotations) an element uses. None drills. */
export function rectangleFreedoms(normal: Axis, bending: boolean): number[] {
  const [x, y] = planeAxes(normal);
  return bending ? [x, y, 3 + y, 3 + x, normal] : [x, y];
}

/** Row, column and value of each entry, at the point (ξ, η) of a rectangle a × b. */
function entriesAt(xi: number, eta: number, [a, b]: number[], bending: boolean): number[][] {
  return XI.flatMap((_, node) => {
    const [u, v, aboutY, aboutX, w] = [0, 1, 2, 3, 4].map((freedom) => 4 * freedom + node);
    const [dx0, dy0] = [XI[node] / (2 * a), ETA[node] / (2 * b)];
    const [alongY, alongX] = [1 + ETA[node] * eta, 1 + XI[node] * xi];
    const [dx, dy] = [dx0 * alongY, dy0 * alongX];
    const stretching = [
      [0, u, dx],
      [1, v, dy],
      [2, u, dy0],
      [2, v, dx0],
    ];
    if (!bending) return stretching;
    return [
      ...stretching,
      [3, aboutY, dx],
      [4, aboutX, -dy],
      [5, aboutY, dy0],
      [5, aboutX, -dx0],
      [6, w, dx],
      [6, aboutY, alongY / 4],
      [7, w, dy],
      [7, aboutX, -alongX / 4],
    ];
  });
}

export function strainOperator(sides: number[], bending: boolean): StrainOperator {
  const points = XI.map((xi, i) => entriesAt(xi / Math.sqrt(3), ETA[i] / Math.sqrt(3), sides, bending));
  return {
    rows: Uint8Array.from(points[0], ([row]) => row),
    columns: Uint8Array.from(points[0], ([, column]) => column),
    values: points.map((entries) => Float64Array.from(entries, ([, , value]) => value)),
    weight: (sides[0] * sides[1]) / GAUSS_POINTS,
  };
}
