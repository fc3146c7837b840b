import type { Person } from '@contract/people';
import { Link } from '@umijs/max';
import { Badge, Card, Divider, Flex } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { Facts } from '@/widgets/Facts';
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
  };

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
      <Facts values={values} labelOf={(field) => t(`people.field.${field}`)} />
    </Card>
  );
}
