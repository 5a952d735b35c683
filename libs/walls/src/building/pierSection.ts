import { sortedJsonWriter } from '@spandrel/base';
import type { Band } from '@spandrel/mechanics';
import { barArea } from '../design/barFields';
import { byStorey } from '../design/overHeight';
import { grossSection } from '../geometry/grossSection';
import { outlineProfiles } from '../geometry/Outline';
import type { Building } from './Building';
import { steelProfiles } from './PierSteel';
import { steelZones, type Zone, type Zoning } from './steelZones';

/** A reinforced pier at one storey, in m. Positions run to the right from its axis, the centroid of its base. */
export interface PierSection extends Zoning {
  area: number;
  inertia: number;
  shearArea: number;
  rows: { position: number; area: number }[];
  /** All its vertical steel (m²). */
  steel: number;
}

/** The same band, seen from the other side. */
export function mirrored({ from, to, width, steelRatio }: Band): Band {
  return { from: -to, to: -from, width, steelRatio };
}

/** Walls side by side bend as one. */
function merged(zones: Zone[]): Zone[] {
  const result: Zone[] = [];
  for (const zone of zones) {
    const twin = result.find(
      ({ from, to, kind, steelRatio }) =>
        from === zone.from && to === zone.to && kind === zone.kind && steelRatio === zone.steelRatio,
    );
    if (twin) twin.width += zone.width;
    else result.push(zone);
  }
  return result;
}

function mergedZones(...given: Parameters<typeof steelZones>): Zoning {
  const zoning = steelZones(...given);
  return { ...zoning, zones: merged(zoning.zones) };
}

/** @param zonings By storey. It fills in those that are missing. */
function buildSections(
  { piers, storeyHeights, concrete, steel }: Building,
  index: number,
  zonings: Zoning[],
): PierSection[] {
  const strengthRatio = concrete.strength / steel.strength;
  const pier = piers[index];
  const { facing } = pier;
  const axis = grossSection(pier, 0).centroid;
  return byStorey(
    [...outlineProfiles(pier), ...steelProfiles(pier.steel)],
    storeyHeights.length,
    (storey) => {
      const gross = grossSection(pier, storey);
      const { area, inertia, shearArea } = gross;
      const zoning = (zonings[storey] ??= mergedZones(gross, pier.steel, { storey, strengthRatio }));
      const zones = zoning.zones.map(({ from, to, width, kind, steelRatio }) => {
        const [one, other] = [facing * (from - axis), facing * (to - axis)];
        return { from: Math.min(one, other), to: Math.max(one, other), width, kind, steelRatio };
      });
      const rows = pier.steel.rows
        .map((row) => ({ position: facing * (row.x - axis), area: barArea(row, storey) }))
        .filter((row) => row.area > 0);
      const spread = zones.reduce(
        (sum, { from, to, width, steelRatio }) => sum + steelRatio * width * (to - from),
        0,
      );
      return {
        area,
        inertia,
        shearArea,
        ...zoning,
        zones,
        rows,
        steel: rows.reduce((sum, row) => sum + row.area, spread),
      };
    },
  );
}

/** Of the last few buildings. A WeakMap would keep every variant's sections alive until a full collection. */
const recent: { building: Building; sections: PierSection[][] }[] = [];
const MOST_RECENT = 4;
const writeKey = sortedJsonWriter();

/** Storeys that are alike share one object. Throws `inadmissible` if the steel does not fit. */
export function pierSection(building: Building, storey: number, pier = 0): PierSection {
  let sections = recent.find((each) => each.building === building)?.sections;
  if (!sections) {
    // Piers that differ only in which way they face have the same zones.
    const shared = new Map<unknown, Zoning[]>();
    sections = building.piers.map((each, i) => {
      const key = writeKey({ ...each, facing: 0 });
      const zonings = shared.get(key) ?? [];
      shared.set(key, zonings);
      return buildSections(building, i, zonings);
    });
    if (recent.unshift({ building, sections }) > MOST_RECENT) recent.pop();
  }
  return sections[pier][storey];
}

/** A row of bars is a band this thin (m). */
const ROW = 1e-6;

/** The section for an N-M surface. Each row of bars comes with a negative band: the concrete that it displaces. */
export function sectionBands({ zones, rows }: PierSection): Band[] {
  return [
    ...zones,
    ...rows.flatMap(({ position, area }) =>
      [1, -1].map((sign) => ({
        from: position - ROW / 2,
        to: position + ROW / 2,
        width: (sign * area) / ROW,
        steelRatio: Math.max(sign, 0),
      })),
    ),
  ];
}
