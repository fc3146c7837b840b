import type { RoleReference } from '@contract/roles';
import { Flex, Tag } from 'antd';
import type { ReactElement } from 'react';
import { emptyMark } from '@/components/columns';
import { useRoleName } from '@/hooks/useRoleName';

export function RoleTags({ roles }: { roles: RoleReference[] }): ReactElement {
  const nameOf = useRoleName();
  return (
    <Flex wrap gap={4}>
      {roles.length === 0 && emptyMark}
      {roles.map((role) => (
        <Tag key={role.id} color={role.builtIn === 'employee' ? undefined : 'geekblue'}>
          {nameOf(role)}
        </Tag>
      ))}
    </Flex>
  );
}
