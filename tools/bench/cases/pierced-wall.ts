// One wall's periods, and then both its pushovers, on one thread. Each time includes the solid wall, for the ratios.
import { analyse } from '@spandrel/testing';
import { timed } from '../measure';

const design = { wall: { length: 5, height: 3.5, thickness: 0.15, opening: { width: 1.5, height: 1 } } };

export default async function piercedWall(): Promise<void> {
  for (const [label, pushovers, target] of [
    ['periods', 'none', 1],
    ['periods and both pushovers', 'both', 30],
  ]) {
    const { value, seconds } = await timed(() => analyse('pierced-wall', design, { options: { pushovers } }));
    console.log(`${label}: ${value.status} in ${seconds.toFixed(2)} s (target: ${target} s)`);
  }
}
