import { PlusOutlined } from '@ant-design/icons';
import { Access, history, useAccess } from '@umijs/max';
import { Button, Grid } from 'antd';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { ExportButton, ExportSelectionButton } from '@/widgets/ExportButton';
import { Page } from '@/widgets/Page';
import { usePaymentActions } from './actions';
import { PaymentFilters } from './list/PaymentFilters';
import { PaymentTabs, viewOf } from './list/PaymentTabs';
import { useBulkPayment } from './list/useBulkPayment';
import { usePaymentColumns } from './list/usePaymentColumns';
import { useProjectGroups } from './list/useProjectGroups';

const minWidths = { phone: 300, plain: 1060, grouped: 1180 };

export default function PaymentsPage(): ReactElement {
  const t = useTranslate();
  const { canRequestPayments } = useAccess();
  const { currency } = useMe().company;
  const list = useList('GET /payments', {
    modes: ['view', 'group'],
  });
  const ungrouped = Grid.useBreakpoint().xs ? 'phone' : 'plain';
  const layout = list.filters.group === 'project' ? 'grouped' : ungrouped;
  const single = usePaymentActions();
  const bulk = useBulkPayment(list.filters.status);
  const columns = usePaymentColumns(single.actions, layout);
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
        filters={<PaymentFilters list={list} />}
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
        merging={layout === 'grouped' ? groups : undefined}
        summary={
          list.reply && (
            <>
              {t('paymentList.total')} <strong>{formatMoney(list.reply.totalAmount, currency)}</strong>
            </>
          )
        }
        emptyText={t(`paymentList.empty.${viewOf(list)}`)}
        minWidth={minWidths[layout]}
      />
      {single.dialog}
      {bulk.dialog}
    </Page>
  );
}
