import { listLimits } from '@contract/limits';
import type { Role } from '@contract/roles';
import { useApiQuery } from './useApiQuery';

/** Empty, without a request, unless `isAllowed`. */
export function useRoles(isAllowed: boolean): Role[] {
  const { data } = useApiQuery('GET /roles', { query: { pageSize: listLimits.maxPageSize } }, { enabled: isAllowed });
  return (isAllowed && data?.items) || [];
}
