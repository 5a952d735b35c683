import type { Design } from '../design/designSchema';
import { beamWidth, floorLevels, parseGeometry, pierPlaces } from './Geometry';
import { grossSection } from './grossSection';

/** A rectangle from its lower left corner, in m. `index` counts piers, or bays, from the left. */
export interface Shape {
  part: 'pier' | 'beam';
  index: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** In both views x runs along the load, from the first pier's left face. */
export interface Drawing {
  /** Of the ground storey. A pier's rectangles may overlap. */
  plan: Shape[];
  /** A rectangle for each pier at each storey, and for each bay's beams, which hang from their floor. */
  elevation: Shape[];
}

export function drawWall(design: Design): Drawing {
  const geometry = parseGeometry(design);
  const { piers, bays, storeyHeights } = geometry;
  const places = pierPlaces(geometry);
  const levels = floorLevels(geometry);
  const bases = piers.map((pier) => grossSection(pier, 0));
  const along = (index: number, from: number, to: number): Pick<Shape, 'part' | 'index' | 'x' | 'width'> => {
    const { centroid } = bases[index];
    const x = places[index].axis + (piers[index].facing > 0 ? from - centroid : centroid - to);
    return { part: 'pier', index, x, width: to - from };
  };
  const walls = piers.flatMap((pier, index) => {
    const { walls: own } = bases[index];
    // A centre-line flange is drawn on to the outer faces of its webs.
    const reaches = pier.shape !== 'rectangles' && pier.centreLine;
    const near = Math.min(...own.map(({ y }) => y));
    const far = Math.max(...own.map(({ y, width }) => y + width));
    return own.map(({ x, y, length, width, isFlange }) => ({
      ...along(index, x, x + length),
      ...(reaches && isFlange ? { y: near, height: far - near } : { y, height: width }),
    }));
  });
  const beams = bays.flatMap(({ span, count }, index) => {
    const height = beamWidth(geometry, 0, index);
    const webs = bases[index].walls.filter(({ isFlange }) => !isFlange);
    const lines = (webs.length ? webs : bases[index].walls).map(({ y, width }) => y + width / 2);
    const [near, far] = [Math.min(...lines), Math.max(...lines)];
    const spread = Math.max(far - near, (count - 1) * height);
    return Array.from({ length: count }, (_, i): Shape => {
      const line = count === 1 ? near : (near + far) / 2 + spread * (i / (count - 1) - 0.5);
      return { part: 'beam', index, x: places[index].right, y: line - height / 2, width: span, height };
    });
  });
  const elevation = storeyHeights.flatMap((height, storey) => [
    ...piers.map((pier, index): Shape => {
      const { back, front } = grossSection(pier, storey);
      return { ...along(index, back, front), y: levels[storey], height };
    }),
    ...bays.map(({ span, depth }, index): Shape => ({
      part: 'beam',
      index,
      x: places[index].right,
      y: levels[storey + 1] - depth,
      width: span,
      height: depth,
    })),
  ]);
  return { plan: [...walls, ...beams], elevation };
}
