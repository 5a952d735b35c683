import type { CommandEntry } from '../commands';

export const recordCommands: CommandEntry[] = [];
