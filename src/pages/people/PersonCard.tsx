import { ProDescriptions, type ProDescriptionsColumn } from '@ant-design/pro-components';
import type { Person } from '@contract/people';
import { plainPersonFieldNames, plainPersonFields } from '@contract/person-fields';
import { Link } from '@umijs/max';
import { Badge, Card, Divider, Flex } from 'antd';
import type { ReactElement } from 'react';
import { emptyMark, orEmptyMark } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { formatMobile } from '@/widgets/formatMobile';
import { RoleTags } from '@/widgets/RoleTags';
import { EditableAvatar } from './avatar/EditableAvatar';

export function PersonCard({ person }: { person: Person }): ReactElement {
  const t = useTranslate();
  const { department, mobile, grade, active } = person;
  // The server leaves out a mobile number or grade that the reader may not see.
  const columns: ProDescriptionsColumn<Person>[] = [
    {
      title: t('people.field.department'),
      render: () =>
        department ? <Link to={`/people?departmentId=${department.id}`}>{department.name}</Link> : emptyMark,
    },
    {
      title: t('people.field.mobile'),
      hideInDescriptions: mobile === undefined,
      render: () => (mobile ? <a href={`tel:${mobile}`}>{formatMobile(mobile)}</a> : emptyMark),
    },
    ...plainPersonFieldNames.map((name) => ({
      title: t(`people.field.${name}`),
      render: () =>
        orEmptyMark(person[name], (value) =>
          plainPersonFields[name].type === 'email' ? <a href={`mailto:${value}`}>{value}</a> : value,
        ),
    })),
    { title: t('people.field.grade'), hideInDescriptions: grade === undefined, render: () => orEmptyMark(grade) },
  ];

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
      <ProDescriptions columns={columns} column={{ xs: 1, sm: 2, md: 2, lg: 2, xl: 3 }} />
    </Card>
  );
}
