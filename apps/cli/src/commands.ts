import type { Command } from 'commander';
import { recordCommands } from './lists/record';
import { queueCommands } from './lists/queue';
import { learningCommands } from './lists/learning';
import { dashboardCommands } from './lists/dashboard';

/** Only the command that is asked for is loaded, which keeps the start quick. */
export interface CommandEntry {
  name: string;
  summary: string;
  load(): Promise<{ define(command: Command): void }>;
}

export const commands: CommandEntry[] = [
  { name: 'init', summary: 'Write a commented study file', load: () => import('./commands/init') },
  {
    name: 'check',
    summary: 'Validate a study file and estimate its run time',
    load: () => import('./commands/check'),
  },
  { name: 'run', summary: 'Run a study, or resume it', load: () => import('./commands/run') },
  { name: 'status', summary: 'Show the progress of studies', load: () => import('./commands/status') },
  { name: 'export', summary: "Write a study's results to a file", load: () => import('./commands/export') },
  ...recordCommands,
  ...queueCommands,
  ...learningCommands,
  ...dashboardCommands,
];
