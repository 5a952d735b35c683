import { badInput } from '@spandrel/base';
import { boxPanels } from './boxPanels';
import type { BoxFields, WallFields } from './fields';
import type { Panels } from './Panels';
import { wallPanels } from './wallPanels';

/** The wall or the box building of a design. Throws `bad-input` if it is incomplete or impossible. */
export function parsePanels({ wall, box }: { wall?: WallFields; box?: BoxFields }): Panels {
  if (wall && box) throw badInput('give a wall or a box, not both', ['box']);
  if (wall) return wallPanels(wall);
  if (box) return boxPanels(box);
  throw badInput('the design needs a wall (length, height and thickness) or a box (length and width)', [
    'wall',
  ]);
}
