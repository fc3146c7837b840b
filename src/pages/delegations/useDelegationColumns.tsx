import type { ProColumns } from '@ant-design/pro-components';
import type { Delegation } from '@contract/delegations';
import type { PersonSummary } from '@contract/people';
import { todayIn } from '@contract/weeks';
import { useAccess } from '@umijs/max';
import { Badge } from 'antd';
import type { ReactElement } from 'react';
import { columnsFor } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { TwoLines } from '@/widgets/TwoLines';

const column = columnsFor<Delegation>();

function showPerson({ name, staffNumber, department }: PersonSummary): ReactElement {
  return <TwoLines text={name} details={[staffNumber, department?.name].filter(Boolean).join(' · ')} />;
}

export function useDelegationColumns(): ProColumns<Delegation>[] {
  const t = useTranslate();
  const { can } = useAccess();
  const today = todayIn(useMe().company.timeZone);

  function showTypes(types: Delegation['types']): string {
    return types.map((type) => t(`approvals.type.${type}`)).join(t('common.listSeparator'));
  }

  function showState({ startsOn, delegate }: Delegation): ReactElement {
    if (!delegate.active) return <Badge status="error" text={t('people.status.deactivated')} />;
    if (startsOn > today) return <Badge status="default" text={t('delegations.state.upcoming')} />;
    return <Badge status="success" text={t('delegations.state.active')} />;
  }

  return [
    column.custom('approver', { title: t('delegations.approver'), format: showPerson }),
    column.custom('delegate', { title: t('delegations.field.delegate'), format: showPerson }),
    column.custom('types', { title: t('delegations.field.types'), format: showTypes }),
    column.date('startsOn', { title: t('delegations.field.startsOn'), width: 120 }),
    column.date('endsOn', { title: t('delegations.field.endsOn'), width: 120 }),
    { key: 'state', title: t('delegations.state'), width: 128, render: (_, delegation) => showState(delegation) },
    column.actions({
      title: t('common.actions'),
      width: 88,
      actions: [
        {
          key: 'end',
          label: t('delegations.end'),
          allowed: (delegation) => can(delegation, 'delete'),
          danger: true,
          confirm: ({ delegate }) => ({
            title: t('delegations.end.title', { name: delegate.name }),
            okText: t('delegations.end'),
          }),
          onClick: ({ id }) => api('DELETE /delegations/:id', { params: { id } }),
        },
      ],
    }),
  ];
}
