import type { ProColumns } from '@ant-design/pro-components';
import type { Person } from '@contract/people';
import { Link, useAccess } from '@umijs/max';
import { Tag } from 'antd';
import { columnsFor } from '@/components/columns';
import { Ellipsis } from '@/components/Ellipsis';
import { useTranslate } from '@/locales/useTranslate';
import { formatMobile } from '@/widgets/formatMobile';
import { OneLine } from '@/widgets/OneLine';
import { PersonAvatar } from '@/widgets/PersonAvatar';
import { RoleTags } from '@/widgets/RoleTags';
import { GradeCell } from './GradeCell';
import { useActivation } from './useActivation';

const column = columnsFor<Person>();

export function usePeopleColumns(onEdit: (person: Person) => void): ProColumns<Person>[] {
  const t = useTranslate();
  const access = useAccess();
  const activation = useActivation();

  return [
    column.custom('name', {
      title: t('people.field.name'),
      width: 164,
      sorter: true,
      format: (name, person) => (
        <OneLine
          text={name}
          prefix={<PersonAvatar person={person} size={24} />}
          mark={!person.active && <Tag>{t('people.status.deactivated')}</Tag>}
        >
          <Link to={`/people/${person.id}`}>{name}</Link>
        </OneLine>
      ),
    }),
    column.text('staffNumber', { title: t('people.field.staffNumber'), width: 80, sorter: true }),
    column.custom('department', {
      title: t('people.field.department'),
      format: (department) => department && <Ellipsis>{department.name}</Ellipsis>,
    }),
    column.text('title', { title: t('people.field.title') }),
    column.custom('mobile', {
      title: t('people.field.mobile'),
      width: 124,
      hideInTable: !access.canSeeMobiles,
      sorter: access.canSortByMobile,
      format: (mobile) => mobile && formatMobile(mobile),
    }),
    column.custom('grade', {
      title: t('people.field.grade'),
      width: 84,
      hideInTable: !access.canSeeGrades,
      sorter: access.canSortByGrade,
      format: (grade, person) => (access.can(person, 'editGrade') ? <GradeCell person={person} /> : grade),
    }),
    column.custom('roles', {
      title: t('people.field.roles'),
      width: 116,
      format: (roles) => <RoleTags roles={roles} />,
    }),
    column.date('hiredOn', { title: t('people.field.hiredOn'), width: 100, sorter: true }),
    column.actions({
      title: t('common.actions'),
      width: 132,
      hideInTable: !access.canWritePeople,
      actions: [
        { key: 'edit', label: t('common.edit'), allowed: (person) => access.can(person, 'edit'), onClick: onEdit },
        {
          key: 'deactivate',
          label: t('people.deactivate'),
          danger: true,
          allowed: (person) => access.can(person, 'deactivate'),
          confirm: (person) => activation.confirmDeactivate([person]),
          onClick: (person) => activation.deactivate([person]),
        },
        {
          key: 'reactivate',
          label: t('people.reactivate'),
          allowed: (person) => access.can(person, 'reactivate'),
          onClick: activation.reactivate,
        },
      ],
    }),
  ];
}
