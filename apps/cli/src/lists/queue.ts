import type { CommandEntry } from '../commands';

export const queueCommands: CommandEntry[] = [
  {
    name: 'worker',
    summary: 'Compute the queued studies until stopped',
    load: () => import('../commands/worker'),
  },
  {
    name: 'cancel',
    summary: 'Stop work on a study, and keep its results',
    load: () => import('../commands/cancel'),
  },
  {
    name: 'retry',
    summary: "Queue a study's errors and unfinished analyses again",
    load: () => import('../commands/retry'),
  },
  {
    name: 'delete',
    summary: 'Delete a study, and the results that no other uses',
    load: () => import('../commands/delete'),
  },
  { name: 'archive', summary: 'Write all of a study to one file', load: () => import('../commands/archive') },
  { name: 'import', summary: 'Read a study from an archive', load: () => import('../commands/import') },
];
