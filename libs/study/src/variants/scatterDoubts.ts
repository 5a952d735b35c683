import type { Definition } from '../schema/studySchema';

const STRENGTHS = [
  {
    material: 'concrete',
    specified: 'fck',
    effect: 'stronger concrete carries more gravity load and holds more bars',
  },
  { material: 'steel', specified: 'fyk', effect: 'stronger steel gives fewer bars' },
];

/** Scatter in a strength that the building is designed with gives each variant another building. */
export function doubtsOfScatter({ vary }: Pick<Definition, 'vary'>): string[] {
  return STRENGTHS.flatMap(({ material, specified, effect }) =>
    Object.entries(vary)
      .filter(([name, variation]) =>
        name === specified
          ? 'distribution' in variation
          : name === `${material}.overstrength` && !(Array.isArray(variation) && variation.length === 1),
      )
      .map(
        ([name]) =>
          `vary.${name}: wherever n0, rhoM, beta or a beam's strength is given, this designs each variant anew, so that ${effect}; for the scatter of one building, vary ${material}.asBuilt`,
      ),
  );
}
