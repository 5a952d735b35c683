import type { CommandEntry } from '../commands';

export const dashboardCommands: CommandEntry[] = [
  {
    name: 'serve',
    summary: 'Serve the dashboard and its API, and work on queued studies',
    load: () => import('../commands/serve'),
  },
];
