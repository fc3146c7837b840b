import type { ProColumns } from '@ant-design/pro-components';
import type { Project } from '@contract/projects';
import { Link, useAccess } from '@umijs/max';
import { Tag } from 'antd';
import { columnsFor } from '@/components/columns';
import { Ellipsis } from '@/components/Ellipsis';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { openForm } from '@/services/formNavigation';
import { OneLine } from '@/widgets/OneLine';
import { useArchive } from './useArchive';
import { useStatusOptions } from './useStatusOptions';

const column = columnsFor<Project>();

export function useProjectColumns(): ProColumns<Project>[] {
  const t = useTranslate();
  const { can, canReadBudgets } = useAccess();
  const { currency } = useMe().company;
  const statuses = useStatusOptions();
  const { archive, confirmArchive, restore } = useArchive();

  return [
    column.custom('name', {
      title: t('projects.field.name'),
      sorter: true,
      format: (name, { id, archived }) => (
        <OneLine text={name} mark={archived && <Tag>{t('projects.field.archived')}</Tag>}>
          <Link to={`/projects/${id}`}>{name}</Link>
        </OneLine>
      ),
    }),
    column.text('code', { title: t('projects.field.code'), width: 116, sorter: true }),
    column.enum('status', { title: t('projects.field.status'), width: 116, options: statuses }),
    column.custom('owner', {
      title: t('projects.field.owner'),
      width: 100,
      format: ({ name }) => <Ellipsis>{name}</Ellipsis>,
    }),
    column.text('memberCount', { title: t('projects.field.members'), width: 92 }),
    column.date('startsOn', { title: t('projects.field.startsOn'), width: 100, sorter: true }),
    column.date('endsOn', { title: t('projects.field.endsOn'), width: 100, sorter: true }),
    column.money('budgetTotal', { title: t('projects.budget'), width: 124, currency, hideInTable: !canReadBudgets }),
    column.actions({
      title: t('common.actions'),
      width: 124,
      actions: [
        {
          key: 'edit',
          label: t('common.edit'),
          allowed: (project) => can(project, 'edit'),
          onClick: ({ id }) => openForm(`/projects/${id}/edit`),
        },
        {
          key: 'archive',
          label: t('projects.archive'),
          allowed: (project) => can(project, 'archive'),
          confirm: confirmArchive,
          onClick: archive,
        },
        {
          key: 'restore',
          label: t('projects.restore'),
          allowed: (project) => can(project, 'restore'),
          onClick: restore,
        },
      ],
    }),
  ];
}
