import { useAccess } from '@umijs/max';
import { useRoleName } from '@/hooks/useRoleName';
import { useRoles } from '@/hooks/useRoles';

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
  return useRoles(canAssignRoles).map((role) => ({
    value: role.id,
    label: nameOf(role),
    disabled: !can(role, 'assign'),
  }));
}
