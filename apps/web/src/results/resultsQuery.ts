import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import { fetchRoute } from '../api/client';
import { parseResults, type Results } from './Results';

/** A study's results, read again while some are pending: the less often, the more there are to read. */
export function resultsQuery(study: string): UseQueryOptions<Results, Error, Results, string[]> {
  return queryOptions({
    queryKey: ['results', study],
    queryFn: async () => {
      const response = await fetchRoute(`/api/columns?${new URLSearchParams({ study })}`);
      return parseResults(await response.arrayBuffer());
    },
    structuralSharing: false,
    refetchInterval: ({ state: { data } }) =>
      data?.present.includes('pending') ? 2000 + data.all.length / 4 : false,
  });
}
