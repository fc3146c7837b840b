import type { RoleReference } from '@contract/roles';
import { Tag } from 'antd';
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
        <Tag key={role.id} color={role.builtIn === 'employee' ? undefined : 'geekblue'}>
          {nameOf(role)}
        </Tag>
      ))}
    </div>
  );
}
