import type { Analysis } from './Analysis';

export const pierced: Analysis[] = [];
