// What a study may say, but more likely says by a slip of unit.
import { spectralAcceleration, type Spectrum } from '@spandrel/motions';
import { spectrumPath } from './schema/hazard';
import { expandLimits } from './schema/limits';
import type { Definition } from './schema/studySchema';
import { buildAxis } from './variants/sampleVariants';
import { doubtsOfScatter } from './variants/scatterDoubts';

/** g. Few sites are designed for more, and most for a number above it in m/s². */
const STRONGEST_GROUND = 1;

const BEYOND_REACH = [
  { names: /drift|strain|rotation/i, above: 0.2, bare: 'fractions', meant: '%' },
  { names: /displacement/i, above: 20, bare: 'in m', meant: 'mm' },
];

function doubtsOfRanges({ vary, registry }: Definition): string[] {
  return Object.entries(vary).flatMap(([name, range]) => {
    if (Array.isArray(range) || 'distribution' in range || range.from === range.to) return [];
    const { from, to, step = 1 } = range;
    const { levels, at } = buildAxis(registry, name, range);
    if (levels === undefined) return [];
    if (levels === 1)
      return `vary.${name}: a step of ${step} is longer than the range from ${from} to ${to}, so only ${from} is taken`;
    const last = Number(at(levels - 1));
    return to - last > 1e-6 * step
      ? `vary.${name}: steps of ${step} from ${from} stop at ${last}, so ${to} is not taken`
      : [];
  });
}

function doubtsOfSpectra({ hazard }: Definition): string[] {
  return [
    ...doubtsOfSpectrum(hazard.spectrum),
    ...(hazard.levels ?? []).flatMap(({ spectrum, name }) => doubtsOfSpectrum(spectrum, name)),
  ];
}

function doubtsOfSpectrum(spectrum?: Spectrum, level?: string): string[] {
  if (!spectrum) return [];
  // A table need not start at the PGA, which is about 0.4 of its peak.
  const ground =
    spectrum.code === 'site'
      ? 0.4 * spectrum.points.reduce((most, [, sa]) => Math.max(most, sa), 0)
      : spectralAcceleration(spectrum, 0);
  if (ground <= STRONGEST_GROUND) return [];
  return [
    `${spectrumPath(level).join('.')}: it stands for a ground acceleration of ${ground.toPrecision(2)} g; bare numbers are in g, so write m/s2 after any that are in that unit`,
  ];
}

function doubtsOfPercentiles({ limits }: Definition): string[] {
  return expandLimits(limits).flatMap(({ output, over }) =>
    typeof over === 'object' && over.percentile > 0 && over.percentile < 1
      ? `limits.${output}: percentiles run from 0 to 100, so ${over.percentile} is close to the minimum`
      : [],
  );
}

/** A limit that no building could break would pass every variant. */
function doubtsOfBounds({ limits, registry }: Definition): string[] {
  return expandLimits(limits).flatMap(({ output, max = 0 }) => {
    const slip = BEYOND_REACH.find(({ names, above }) => names.test(output) && max > above);
    return slip && registry.giving(output)
      ? `limits.${output}: ${max} is beyond any building; bare numbers are ${slip.bare}, so write ${max} ${slip.meant} if that is meant`
      : [];
  });
}

export function findDoubts(definition: Definition): string[] {
  return [doubtsOfRanges, doubtsOfScatter, doubtsOfSpectra, doubtsOfPercentiles, doubtsOfBounds].flatMap(
    (doubts) => doubts(definition),
  );
}
