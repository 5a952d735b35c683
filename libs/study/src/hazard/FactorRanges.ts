import { listFirstFew } from '../messages';
import type { Study } from '../Study';
import type { Plan } from '../variants/planVariant';
import { SCALE } from '../variants/variableField';
import { hazardLevels, type Level } from './levels';

/** Beyond this factor, or its inverse, a record's duration and frequencies hardly suit its new intensity. */
const USUAL = 4;

/** The least and the greatest factor on each record over a study's variants, apart from a varied `scale` and its level's factor. */
export class FactorRanges {
  private readonly ranges: { name: string; level: Level; least: number; most: number }[];

  constructor({ definition, cases }: Pick<Study, 'definition' | 'cases'>) {
    this.ranges = hazardLevels(definition.hazard).flatMap((level) =>
      cases
        .filter((each) => each.level === level.name)
        .map(({ name }) => ({ name, level, least: Infinity, most: 0 })),
    );
  }

  add({ scales, values }: Plan): void {
    this.ranges.forEach((range, i) => {
      const scale = scales[i];
      if (scale === null) return;
      const factor = Math.abs(scale / Number(values[SCALE] ?? 1) / range.level.factor);
      range.least = Math.min(range.least, factor);
      range.most = Math.max(range.most, factor);
    });
  }

  /** A small factor that the user wrote is no slip; a large one may be meant to turn g into m/s². */
  warnings(): string[] {
    const unusual = this.ranges.flatMap(({ name, level: { scaling }, least, most }) => {
      const factor = most > USUAL * (1 + 1e-9) ? most : scaling && least < 1 / USUAL ? least : undefined;
      return factor ? `${name} (×${Number(factor.toPrecision(3))})` : [];
    });
    // The cap is met at a few periods over the variants' range, and a variant may lie between them.
    const capped = this.ranges.flatMap(({ name, level: { scaling }, most }) =>
      scaling?.method === 'suite' && most > (scaling.mostFactor ?? Infinity) * (1 + 1e-9)
        ? `some variants scale ${name} by ${Number(most.toPrecision(4))}, which is over mostFactor`
        : [],
    );
    if (unusual.length === 0) return capped;
    const advice = this.ranges.some(({ level }) => level.scaling)
      ? 'records nearer the target need less'
      : '`scale` is not needed to convert units';
    return [
      ...capped,
      `unusual factors, outside ${1 / USUAL} to ${USUAL}, act on ${listFirstFew([...new Set(unusual)])}; ${advice}`,
    ];
  }
}
