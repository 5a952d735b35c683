// What an engineer should know of the designs that a search recommends, though they meet its limits.
import { variantDesign, type Definition } from '@spandrel/study';
import type { Appraisal } from './Recommendation';

/** Eurocode 8's least steel ratio of a boundary zone. */
const EC8_LEAST = 0.005;

const percent = (ratio: number): string => `${Number((100 * ratio).toPrecision(2))} %`;

/** ACI 318-19, 18.10.2.4, asks for 0.5 √fck / fy. TBDY 2018 asks for more than either code. */
export function lightSteelNotes(
  definition: Definition,
  designs: Pick<Appraisal, 'values' | 'steel'>[],
): string[] {
  const light = designs.flatMap(({ values, steel }, i) => {
    const ratios = steel
      .filter(({ name }) => name.startsWith('boundarySteelRatio'))
      .map(({ value }) => value);
    const { fck, fyk } = variantDesign(definition, values).design;
    const [ratio, aci] = [Math.min(...ratios), (0.5 * Math.sqrt(fck)) / fyk];
    return ratio < Math.min(EC8_LEAST, aci) ? { rank: i + 1, ratio, aci } : [];
  });
  if (light.length === 0) return [];
  const [{ rank, ratio, aci }, ...others] = light;
  const also = others.length
    ? ` So it is in ${others.length > 1 ? 'designs' : 'design'} ${others.map((each) => each.rank).join(', ')}.`
    : '';
  return [
    `The boundary steel at the base of design ${rank}, ${percent(ratio)}, is below every code's least: Eurocode 8 asks for ` +
      `${percent(EC8_LEAST)} and ACI 318 for ${percent(aci)}.${also} Raise the lower end of the range of steel.`,
  ];
}

export function rangeEndNotes(
  { vary }: Pick<Definition, 'vary'>,
  best?: Pick<Appraisal, 'values'>,
): string[] {
  const ends = Object.entries(vary).flatMap(([name, range]) => {
    const value = best?.values[name];
    if (Array.isArray(range) || 'distribution' in range || range.from === range.to) return [];
    return value === range.from || value === range.to ? `${name} = ${value}` : [];
  });
  return ends.length
    ? [`Design 1 is at the end of a range, with ${ends.join(' and ')}. A wider range may hold a better one.`]
    : [];
}
