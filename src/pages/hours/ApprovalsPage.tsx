import type { ReactElement } from 'react';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useTranslate } from '@/locales/useTranslate';
import { Page } from '@/widgets/Page';
import { weekTopics } from '@/widgets/useWeeksToDo';
import { useBulkDecisions } from './approvals/useBulkDecisions';
import { useDecisions } from './approvals/useDecisions';
import { useWaitingColumns } from './approvals/useWaitingColumns';

export default function ApprovalsPage(): ReactElement {
  const t = useTranslate();
  const list = useList('GET /hours/waiting', { topics: weekTopics });
  const single = useDecisions();
  const bulk = useBulkDecisions();
  const columns = useWaitingColumns(single);

  return (
    <Page title={t('menu.hoursApproval')} description={t('hours.waiting.description')} backTo="/hours">
      <ListTable
        list={list}
        columns={columns}
        selection={bulk.selection}
        emptyText={t('hours.waiting.empty')}
        minWidth={320}
      />
      {single.dialog}
      {bulk.dialog}
    </Page>
  );
}
