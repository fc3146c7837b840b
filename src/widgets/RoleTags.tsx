import type { RoleReference } from '@contract/roles';
import type { ReactElement } from 'react';
import { emptyMark } from '@/components/columns';
import { useRoleName } from '@/hooks/useRoleName';
import styles from './RoleTags.module.css';

export function RoleTags({ roles }: { roles: RoleReference[] }): ReactElement {
  const nameOf = useRoleName();
  return (
    <div className={styles.tags}>
      {roles.length === 0 && emptyMark}
      {roles.map((role) => (
        <span key={role.id} className={role.builtIn === 'employee' ? styles.basic : undefined}>
          {nameOf(role)}
        </span>
      ))}
    </div>
  );
}
