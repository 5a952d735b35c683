import type { CommandEntry } from '../commands';

export const dashboardCommands: CommandEntry[] = [];
