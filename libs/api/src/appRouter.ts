import { drafts } from './routers/drafts';
import { learning } from './routers/learning';
import { results } from './routers/results';
import { searches } from './routers/searches';
import { studies } from './routers/studies';
import { router } from './trpc';

export const appRouter = router({ studies, results, drafts, searches, learning });

export type AppRouter = typeof appRouter;
