import type { Analysis } from './Analysis';

export const published: Analysis[] = [];
