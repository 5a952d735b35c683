import type { CommandEntry } from '../commands';

export const recordCommands: CommandEntry[] = [
  { name: 'record', summary: 'Show what a record file holds', load: () => import('../commands/record') },
];
