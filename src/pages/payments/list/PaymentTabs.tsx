import type { PaymentsQuery } from '@contract/payments';
import { useAccess } from '@umijs/max';
import { Tabs } from 'antd';
import type { ReactElement } from 'react';
import { usePaymentsToDo } from '@/hooks/usePaymentsToDo';
import { useTranslate } from '@/locales/useTranslate';
import { WaitingCount } from '@/widgets/WaitingCount';
import type { PaymentUrlList } from './types';

const views = ['waiting', 'toDo', 'mine', 'all'] as const;

export function viewOf({ filters }: PaymentUrlList): PaymentsQuery['view'] {
  return views.find((view) => view === filters.view) ?? 'all';
}

export function PaymentTabs({ list }: { list: PaymentUrlList }): ReactElement {
  const t = useTranslate();
  const { canProcessPayments } = useAccess();
  const toDo = (
    <>
      {t(canProcessPayments ? 'paymentList.view.toPay' : 'paymentList.view.returned')}
      <WaitingCount count={usePaymentsToDo(1).data?.total} />
    </>
  );
  const active = viewOf(list);
  const items = views
    // Decisions are for the inbox, so only an address leads to the view that includes them.
    .filter((key) => key !== 'waiting' || key === active)
    .map((key) => ({ key, label: key === 'toDo' ? toDo : t(`paymentList.view.${key}`) }));
  return (
    <Tabs
      items={items}
      activeKey={active}
      onChange={(view) => list.setFilters({ view, ...(view === 'mine' && { requesterId: null, departmentId: null }) })}
    />
  );
}
