// The pages import only types from Spandrel's libs, and ask the server for everything else.
import type { AppRouter } from '@spandrel/api';
import { QueryClient } from '@tanstack/react-query';
import { createTRPCClient, httpLink } from '@trpc/client';
import type { inferRouterOutputs } from '@trpc/server';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import { NO_ANSWER, noteAbsence, serverAway } from './connection';

export type Answers = inferRouterOutputs<AppRouter>;

/** As `fetch`, with an error that says what to do when the server is gone or refuses. */
async function reach(...request: Parameters<typeof fetch>): Promise<Response> {
  const response = await fetch(...request).catch((error: Error) => {
    if (error.name === 'AbortError') throw error;
    noteAbsence();
    throw new Error(NO_ANSWER);
  });
  if (response.status === 401 || response.status === 403) throw new Error(await response.text());
  return response;
}

/** For the routes that carry bytes. It throws what the server finds wrong. */
export async function fetchRoute(...request: Parameters<typeof fetch>): Promise<Response> {
  const response = await reach(...request);
  if (!response.ok) throw new Error((await response.json()).error.message);
  return response;
}

export const queryClient = new QueryClient({
  defaultOptions: {
    // The server is usually on this machine, so being offline is no reason to wait.
    // No answer is kept once its page is left: by the next visit, a study of that name may be another.
    queries: { retry: false, refetchOnWindowFocus: false, networkMode: 'always', gcTime: 0 },
    mutations: { networkMode: 'always' },
  },
});

serverAway.subscribe(() => {
  if (!serverAway.get()) void queryClient.refetchQueries({ type: 'active' });
});

export const client = createTRPCClient<AppRouter>({
  links: [httpLink({ url: '/api/trpc', methodOverride: 'POST', fetch: reach as never })],
});

export const api = createTRPCOptionsProxy<AppRouter>({ client, queryClient });
