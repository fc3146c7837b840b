import type { UseQueryResult } from '@tanstack/react-query';
import type { Reply } from '@/services/api';
import { useApiQuery } from './useApiQuery';

/** The first steps of those that wait for the signed-in person, oldest first, and their number by type. */
export function useInbox(pageSize: number): UseQueryResult<Reply<'GET /inbox'>> {
  return useApiQuery('GET /inbox', { query: { pageSize } });
}
