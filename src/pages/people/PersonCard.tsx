import type { Person } from '@contract/people';
import { Link } from '@umijs/max';
import { Badge, Card, Descriptions, Divider, Flex } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { orEmptyMark } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { formatMobile } from '@/widgets/formatMobile';
import { RoleTags } from '@/widgets/RoleTags';
import { EditableAvatar } from './avatar/EditableAvatar';

export function PersonCard({ person }: { person: Person }): ReactElement {
  const t = useTranslate();
  const { department, mobile, email, active } = person;
  const values = {
    staffNumber: person.staffNumber,
    department: department && <Link to={`/people?departmentId=${department.id}`}>{department.name}</Link>,
    title: person.title,
    mobile: mobile && <a href={`tel:${mobile}`}>{formatMobile(mobile)}</a>,
    email: email && <a href={`mailto:${email}`}>{email}</a>,
    hiredOn: person.hiredOn,
    grade: person.grade,
  } satisfies Record<string, ReactNode>;
  // The server leaves out a field that the reader may not see.
  const fields = (Object.keys(values) as (keyof typeof values)[]).filter((field) => values[field] !== undefined);

  return (
    <Card>
      <Flex gap="middle" align="center">
        <EditableAvatar person={person} />
        <Flex vertical gap="small">
          <Badge
            status={active ? 'success' : 'default'}
            text={t(active ? 'people.status.active' : 'people.status.deactivated')}
          />
          <RoleTags roles={person.roles} />
        </Flex>
      </Flex>
      <Divider />
      <Descriptions
        column={{ xs: 1, sm: 2, md: 2, lg: 2, xl: 3, xxl: 3 }}
        items={fields.map((field) => ({
          key: field,
          label: t(`people.field.${field}`),
          children: orEmptyMark(values[field]),
        }))}
      />
    </Card>
  );
}
