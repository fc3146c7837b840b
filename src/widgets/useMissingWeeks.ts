import type { Timesheet } from '@contract/hours';
import type { List } from '@contract/lists';
import type { UseQueryResult } from '@tanstack/react-query';
import { useApiQuery } from '@/hooks/useApiQuery';

/** The finished weeks that the signed-in person has yet to submit, oldest first. */
export function useMissingWeeks(): UseQueryResult<List<Timesheet>> {
  return useApiQuery('GET /hours/missing', undefined, { select: (items) => ({ items, total: items.length }) });
}
