import { listLimits } from '@contract/limits';
import type { Role } from '@contract/roles';
import { api } from '@/services/api';
import { useLiveData } from './useLiveData';

/** Empty, without a request, unless `isAllowed`. */
export function useRoles(isAllowed: boolean): Role[] {
  const { data } = useLiveData(
    async () => (isAllowed ? api('GET /roles', { query: { pageSize: listLimits.maxPageSize } }) : null),
    { key: isAllowed, topics: ['roles'] },
  );
  return data?.items ?? [];
}
