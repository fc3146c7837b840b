import { listLimits } from '@contract/limits';
import { useAccess } from '@umijs/max';
import { useLiveData } from '@/hooks/useLiveData';
import { useRoleName } from '@/hooks/useRoleName';
import { api } from '@/services/api';

export interface RoleOption {
  value: number;
  label: string;
  /** The reader may neither give nor take this role. */
  disabled: boolean;
}

/** Empty for those who don't assign roles. */
export function useRoleOptions(): RoleOption[] {
  const { canAssignRoles, can } = useAccess();
  const nameOf = useRoleName();
  const { data } = useLiveData(
    async () => (canAssignRoles ? api('GET /roles', { query: { pageSize: listLimits.maxPageSize } }) : null),
    { key: canAssignRoles, topics: ['roles'] },
  );
  return (data?.items ?? []).map((role) => ({ value: role.id, label: nameOf(role), disabled: !can(role, 'assign') }));
}
