import type { CommandEntry } from '../commands';

export const learningCommands: CommandEntry[] = [
  {
    name: 'recommend',
    summary: "Search a study's ranges for the best designs within its limits",
    load: () => import('../commands/recommend'),
  },
  {
    name: 'sensitivity',
    summary: "Show which inputs drive a study's outputs",
    load: () => import('../commands/sensitivity'),
  },
  {
    name: 'calibrate',
    summary: "Fit a design rule's coefficients to a study's results",
    load: () => import('../commands/calibrate'),
  },
];
