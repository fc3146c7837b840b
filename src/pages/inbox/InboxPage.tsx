import { approvalTypes } from '@contract/choices';
import { history, useAccess } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useUrlState } from '@/hooks/useUrlState';
import { useTranslate } from '@/locales/useTranslate';
import type { InboxPlace } from '@/services/inboxNavigation';
import { Page } from '@/widgets/Page';
import { InboxTabs, stuck } from './InboxTabs';
import { StepCard } from './StepCard';
import { useDecisions } from './useDecisions';
import { useInboxColumns } from './useInboxColumns';

export default function InboxPage(): ReactElement {
  const t = useTranslate();
  const { canReassign } = useAccess();
  const [{ type: tab }] = useUrlState<'type'>();
  const isStuck = canReassign && tab === stuck;
  const list = useList(isStuck ? 'GET /approvals/stuck' : 'GET /inbox', { modes: ['type'] });

  const type = approvalTypes.find((name) => name === tab);
  const skipped = (list.view.page - 1) * list.view.pageSize;
  const { ask, selection, dialog } = useDecisions();
  const placeOf = (index: number): InboxPlace | undefined =>
    isStuck ? undefined : { type, position: skipped + index + 1 };
  const columns = useInboxColumns({ ask, placeOf });

  return (
    <Page
      title={t('menu.inbox')}
      actions={<Button onClick={() => history.push('/delegations')}>{t('menu.delegations')}</Button>}
    >
      <ListTable
        list={list}
        columns={columns}
        tabs={<InboxTabs active={isStuck ? stuck : type} onChange={(other) => list.setFilters({ type: other })} />}
        selection={isStuck ? undefined : selection}
        emptyText={t(isStuck ? 'inbox.stuck.empty' : 'inbox.empty')}
        card={{ render: (step, index) => <StepCard step={step} place={placeOf(index)} ask={ask} /> }}
        minWidth={920}
      />
      {dialog}
    </Page>
  );
}
