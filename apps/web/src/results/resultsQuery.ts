import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import { client } from '../api/client';
import { resultsOf, type Results } from './Results';

/** A study's results, read again while some are pending: the less often, the more there are to read. */
export function resultsQuery(study: string): UseQueryOptions<Results, Error, Results, string[]> {
  return queryOptions({
    queryKey: ['results', study],
    queryFn: async () => resultsOf(await client.results.columns.query({ study })),
    structuralSharing: false,
    refetchInterval: ({ state: { data } }) =>
      data?.verdicts.includes('pending') ? 2000 + data.count / 4 : false,
  });
}
