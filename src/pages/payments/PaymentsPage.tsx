import { PlusOutlined } from '@ant-design/icons';
import type { Me } from '@contract/auth';
import { Access, history, useAccess } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { ListTable } from '@/components/ListTable';
import { prefetchList, useList } from '@/hooks/useList';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { ExportButton, ExportSelectionButton } from '@/widgets/ExportButton';
import { Page } from '@/widgets/Page';
import { usePaymentActions } from './actions';
import { PaymentSwitches } from './list/PaymentSwitches';
import { PaymentTabs, viewOf } from './list/PaymentTabs';
import { useBulkPayment } from './list/useBulkPayment';
import { usePaymentColumns } from './list/usePaymentColumns';
import { usePaymentFilters } from './list/usePaymentFilters';
import { useProjectGroups } from './list/useProjectGroups';

export function loadData({ grants }: Me): Promise<void> | undefined {
  return grants['payments.read'] && prefetchList('GET /payments');
}

export default function PaymentsPage(): ReactElement {
  const t = useTranslate();
  const { canRequestPayments } = useAccess();
  const { currency } = useMe().company;
  const list = useList('GET /payments', {
    modes: ['view', 'group'],
  });
  const filters = usePaymentFilters(list);
  const isGrouped = list.filters.group === 'project';
  const single = usePaymentActions();
  const bulk = useBulkPayment(list.filters.status);
  const columns = usePaymentColumns(single.actions, isGrouped);
  const groups = useProjectGroups(list.reply);

  return (
    <Page
      title={t('menu.payments')}
      actions={
        <>
          <ExportButton route="GET /exports/payments" query={list.query} />
          <Access accessible={canRequestPayments}>
            <Button type="primary" icon={<PlusOutlined aria-hidden />} onClick={() => history.push('/payments/new')}>
              {t('paymentList.add')}
            </Button>
          </Access>
        </>
      }
    >
      <ListTable
        list={list}
        columns={columns}
        tabs={<PaymentTabs list={list} />}
        search={filters}
        filters={<PaymentSwitches list={list} />}
        selection={{
          labelOf: ({ id }) => `#${id}`,
          disabledReason: bulk.selection?.disabledReason,
          actions: (rows, clear) => (
            <>
              <ExportSelectionButton route="GET /exports/payments" query={list.query} rows={rows} />
              {bulk.selection?.actions(rows, clear)}
            </>
          ),
        }}
        merging={isGrouped ? groups : undefined}
        summary={
          list.reply && (
            <>
              {t('paymentList.total')} <strong>{formatMoney(list.reply.totalAmount, currency)}</strong>
            </>
          )
        }
        emptyText={t(`paymentList.empty.${viewOf(list)}`)}
        card={{ title: 'purpose' }}
        minWidth={1040}
      />
      {single.dialog}
      {bulk.dialog}
    </Page>
  );
}
