export type { AppRouter } from './appRouter';
export { startServer } from './http/startServer';
