import type { Band, Strip } from '@spandrel/mechanics';
import type { PierSection } from '../building/pierSection';
import type { Laws } from './materialLaws';

/** Cuts adjoining bands into equal slices, each with the concrete and steel that lie within it. */
function slices(bands: Band[], count: number): { offset: number; area: number; steel: number }[] {
  const start = bands[0].from;
  const length = (bands[bands.length - 1].to - start) / count;
  return Array.from({ length: count }, (_, i) => {
    const from = start + i * length;
    const areas = bands.map(
      (band) => band.width * Math.max(0, Math.min(band.to, from + length) - Math.max(band.from, from)),
    );
    return {
      offset: from + length / 2,
      area: areas.reduce((sum, area) => sum + area, 0),
      steel: areas.reduce((sum, area, band) => sum + area * bands[band].steelRatio, 0),
    };
  });
}

/** The left pier's strips. Those whose middle is in the boundary zone at the leg tips may be confined. */
export function pierStrips(
  { flange, legs }: PierSection,
  {
    flangeStrips,
    legStrips,
    confined,
    laws,
  }: { flangeStrips: number; legStrips: number; confined: boolean; laws: Laws },
): Strip[] {
  const tipZone = legs[legs.length - 1].from;
  return [...slices([flange], flangeStrips), ...slices(legs, legStrips)].flatMap(
    ({ offset, area, steel }) => [
      { offset, area: area - steel, law: confined && offset > tipZone ? laws.confined : laws.unconfined },
      { offset, area: steel, law: laws.steel },
    ],
  );
}
