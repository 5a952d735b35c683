import { badInput } from '@spandrel/base';
import type { Member } from '../design/members';
import { atStorey, changingStoreys, type OverHeight } from '../design/overHeight';
import type { PierFields } from '../design/pierFields';
import { areJoined, type Rectangle } from './rectangles';

/** How many webs run along the load in each shape, and how many flanges across it. */
export const SHAPES = {
  U: { webs: 2, flanges: 1 },
  I: { webs: 1, flanges: 2 },
  T: { webs: 1, flanges: 1 },
  L: { webs: 1, flanges: 1 },
  box: { webs: 2, flanges: 2 },
  rectangular: { webs: 1, flanges: 0 },
};

export interface NamedShape {
  shape: keyof typeof SHAPES;
  centreLine: boolean;
  length: number;
  flange: number;
  thickness: OverHeight;
  flangeThickness?: OverHeight;
}

interface Union {
  shape: 'rectangles';
  rectangles: Record<keyof Rectangle, OverHeight>[];
}

/** A pier's concrete in plan (m), described as if it faced right. `facing` is 1 for right and −1 for left. */
export type Outline = (NamedShape | Union) & { facing: number };

export function outlineProfiles(outline: Outline): (OverHeight | undefined)[] {
  return outline.shape === 'rectangles'
    ? outline.rectangles.flatMap(({ x, y, length, width }) => [x, y, length, width])
    : [outline.thickness, outline.flangeThickness];
}

export function rectanglesAt({ rectangles }: Union, storey: number): Rectangle[] {
  return rectangles.map(({ x, y, length, width }) => ({
    x: atStorey(x, storey),
    y: atStorey(y, storey),
    length: atStorey(length, storey),
    width: atStorey(width, storey),
  }));
}

function parseNamedShape(pier: Member<PierFields>, shape: NamedShape['shape'], storeys: number): NamedShape {
  const { webs, flanges } = SHAPES[shape];
  const given = pier.either('leg', 'length');
  const flange = flanges ? pier.need('flange') : 0;
  const length = given.length ?? given.leg ?? pier.need(shape === 'U' ? 'leg' : 'length');
  const thickness = pier.need('thickness');
  const centreLine = flanges > 0 && pier.need('dimensions') === 'centre-line';
  const flangeThickness = flanges ? pier.fields.flangeThickness : undefined;
  for (const storey of changingStoreys([thickness, flangeThickness], storeys)) {
    const web = atStorey(thickness, storey);
    const across = atStorey(flangeThickness ?? thickness, storey);
    const webFits = !flanges || (centreLine ? 1 : webs) * web < flange;
    if (webFits && (centreLine || !flanges ? 1 : flanges) * across < length) continue;
    const room = flanges ? `legs of ${length} m and a flange of ${flange} m` : `a length of ${length} m`;
    throw badInput(
      `a wall ${webFits ? across : web} m thick does not fit ${room}`,
      pier.pathOf(webFits && flangeThickness ? 'flangeThickness' : 'thickness'),
    );
  }
  return { shape, centreLine, length, flange, thickness, flangeThickness };
}

export function parseOutline(
  pier: Member<PierFields>,
  { storeys, turned }: { storeys: number; turned: boolean },
): Outline {
  const { shape, facing: side = turned ? 'left' : 'right' } = pier.fields;
  const facing = side === 'right' ? 1 : -1;
  if (shape !== 'rectangles') return { ...parseNamedShape(pier, shape, storeys), facing };
  const outline: Outline & Union = { shape, rectangles: pier.need('rectangles'), facing };
  for (const storey of changingStoreys(outlineProfiles(outline), storeys)) {
    if (!areJoined(rectanglesAt(outline, storey)))
      throw badInput(
        `the rectangles do not join into one pier at storey ${storey + 1}`,
        pier.pathOf('rectangles'),
      );
  }
  return outline;
}
