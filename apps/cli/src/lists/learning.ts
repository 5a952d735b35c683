import type { CommandEntry } from '../commands';

export const learningCommands: CommandEntry[] = [];
