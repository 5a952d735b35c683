import type { CommandEntry } from '../commands';

export const queueCommands: CommandEntry[] = [];
