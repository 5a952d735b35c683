import type { Analysis } from './Analysis';
import { piercedWall } from './pierced-wall/piercedWall';

export const pierced: Analysis[] = [piercedWall];
