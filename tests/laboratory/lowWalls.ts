// The low walls of the ACI 445B table, and their computed strength. docs/methods/pierced-wall.md states the rule.
import { isSpandrelError } from '@spandrel/base';
import { pushShell } from '@spandrel/mechanics';
import { readTable, sharedFile } from '@spandrel/testing';
import { buildPush, designSchema, meshPanels, parsePanels } from '@spandrel/walls';

export const LAB_TABLE = sharedFile('lab/ACI_445B_Shear_Wall_Database_Copy.csv');

const NEEDED = ['tw', 'hw', 'lw', 'fc', 'fyb', 'fyw', 'rouYb', 'rouYw', 'Vmax'];

export interface LabWall {
  name: string;
  /** The first author of the test report. */
  source: string;
  /** Height over length, to two decimals. */
  slenderness: number;
  /** The design's `wall`. */
  wall: object;
  /** kN */
  measured: number;
}

/** Every wall whose row is complete. The table is in mm, MPa and N. */
export function labWalls(): LabWall[] {
  return readTable(LAB_TABLE)
    .filter((row) => NEEDED.every((column) => row[column] > 0))
    .map((row) => {
      const [length, height, thickness] = [row.lw / 1000, row.hw / 1000, row.tw / 1000];
      return {
        name: String(row[' ID']),
        source: String(row.Ref).split(/[, ]/)[0],
        slenderness: Number((height / length).toFixed(2)),
        measured: row.Vmax / 1000,
        wall: {
          length,
          height,
          thickness,
          load: row.P / 1000,
          concrete: { fc: row.fc, ft: 0.33 * Math.sqrt(row.fc) },
          // The table has no horizontal steel and no length of boundary zone.
          bars: { verticalRatio: row.rouYw, horizontalRatio: row.rouYw, fy: row.fyw, cover: thickness / 5 },
          boundary: {
            length: Math.min(0.2 * length, Math.max(0.1 * length, 2 * thickness)),
            ratio: row.rouYb,
            fy: row.fyb,
          },
        },
      };
    });
}

/**
 * The peak in-plane shear (kN), pushing to 3 % drift or until a quarter of it is lost beyond 0.3 %.
 * `refinement` divides the default size of element. A push that finds no equilibrium throws.
 */
export function peakStrength(wall: object, refinement = 1): number {
  const structure = parsePanels(designSchema.parse({ wall }));
  const mesh = meshPanels(structure, { size: structure.meshSize / refinement, split: 1 });
  let peak = 0;
  try {
    for (const { drift, shear } of pushShell({ ...buildPush(structure, mesh, 0), drift: 0.03, steps: 122 })) {
      peak = Math.max(peak, shear);
      if (drift > 0.003 && shear < 0.75 * peak) break;
    }
  } catch (error) {
    if (!isSpandrelError(error, 'collapsed')) throw error;
  }
  return peak;
}
