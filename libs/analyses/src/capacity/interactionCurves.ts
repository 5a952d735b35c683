import type { Series } from '../Analysis';
import type { Mechanism } from './mechanism';

/** Each pier's N-M surface and its path to it. All piers but the first are drawn as their mirror images. */
export function interactionCurves({
  coupling,
  surfaces,
  piers,
  direction,
  symmetrical,
}: Mechanism): Series[] {
  const shared = piers.length === 1 || (symmetrical && piers.length === 2);
  const outlines = surfaces.slice(0, shared ? 1 : undefined).map((halves, pier): Series => {
    const [near, far] = (pier === 0 ? halves : halves.toReversed()).map((half) => half.outline());
    far.reverse();
    return {
      name: shared ? 'N-M surface' : `N-M surface, pier ${pier + 1}`,
      x: [...near.map(({ moment }) => moment), ...far.map(({ moment }) => -moment)],
      y: [...near, ...far].map(({ axial }) => axial),
    };
  });
  const paths = piers.map(({ axial, moment }, pier) => ({
    name: `Estimate, pier ${pier + 1}`,
    x: [0, (pier === 0 ? direction : -direction) * moment],
    y: [coupling.gravity[pier], axial],
  }));
  return [...outlines, ...paths];
}
