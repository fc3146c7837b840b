import type { PaymentsQuery } from '@contract/payments';
import { Tabs } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { WaitingCount } from '@/widgets/WaitingCount';
import type { PaymentUrlList } from './types';

const views = ['waiting', 'mine', 'all'] as const;

export function viewOf({ filters }: PaymentUrlList): PaymentsQuery['view'] {
  return views.find((view) => view === filters.view) ?? 'all';
}

export function PaymentTabs({ list }: { list: PaymentUrlList }): ReactElement {
  const t = useTranslate();
  const items = views.map((key) => ({
    key,
    label: (
      <>
        {t(`paymentList.view.${key}`)}
        {key === 'waiting' && <WaitingCount />}
      </>
    ),
  }));
  return (
    <Tabs
      items={items}
      activeKey={viewOf(list)}
      onChange={(view) => list.setFilters({ view, ...(view === 'mine' && { requesterId: null }) })}
    />
  );
}
