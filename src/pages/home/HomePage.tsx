import { Access, useAccess } from '@umijs/max';
import { Collapse, Flex } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { GrantList } from '@/widgets/GrantList';
import { Page } from '@/widgets/Page';
import { RoleTags } from '@/widgets/RoleTags';
import { ListCards } from '@/widgets/summaries/ListCard';
import { BudgetUseCard } from './BudgetUseCard';
import { FailureAlert } from './FailureAlert';
import { InboxCard } from './InboxCard';
import { MissingWeeksCard } from './MissingWeeksCard';
import { MyRequestsCard, ToDoCard } from './PaymentCards';
import { SetupGuide } from './SetupGuide';
import { Statistics } from './Statistics';

export default function HomePage(): ReactElement {
  const t = useTranslate();
  const me = useMe();
  const { canManageSettings, canReadPayments, canRequestPayments, canWriteHours, canReadRequests, canReadBudgets } =
    useAccess();
  const roles = (
    <Flex wrap gap="small" justify="space-between">
      {t('home.access')}
      <RoleTags roles={me.roles} />
    </Flex>
  );

  return (
    <Page
      title={t('home.greeting', { name: me.name })}
      description={[me.company.name, me.department?.name, me.title].filter(Boolean).join(' · ')}
    >
      <Access accessible={canManageSettings}>
        <SetupGuide />
        <FailureAlert channel="sms" />
        <FailureAlert channel="mail" />
      </Access>
      <Statistics />
      <ListCards>
        <Access accessible={canReadRequests}>
          <InboxCard />
        </Access>
        <Access accessible={canReadPayments}>
          <ToDoCard />
        </Access>
        <Access accessible={canRequestPayments}>
          <MyRequestsCard />
        </Access>
        <Access accessible={canWriteHours}>
          <MissingWeeksCard />
        </Access>
        <Access accessible={canReadBudgets}>
          <BudgetUseCard />
        </Access>
      </ListCards>
      <Collapse items={[{ key: 'access', label: roles, children: <GrantList grants={me.grants} /> }]} />
    </Page>
  );
}
