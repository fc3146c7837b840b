import { ProDescriptions } from '@ant-design/pro-components';
import type { PaymentDetail } from '@contract/payments';
import { Card, Collapse } from 'antd';
import type { ReactElement } from 'react';
import { formatDateTime, orEmptyMark } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { showSubmission } from './showSubmission';

/** What was submitted each time. Until a request is returned, that is what its page shows anyway. */
export function RoundsCard({ payment: { id, rounds, timeline } }: { payment: PaymentDetail }): ReactElement | null {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  if (rounds.length === 0 || !timeline.some(({ action }) => action === 'return')) return null;

  const items = rounds.map(({ id: key, submittedAt, outcome, submitted }, index) => ({
    key,
    label: [
      t('payments.round', { number: index + 1 }),
      formatDateTime(submittedAt, timeZone),
      t(`payments.round.${outcome ?? 'open'}`),
    ].join(' · '),
    children: (
      <ProDescriptions
        column={1}
        size="small"
        columns={Object.entries(showSubmission(submitted, { paymentId: id })).map(([field, value]) => ({
          title: t(`payments.field.${field as keyof ReturnType<typeof showSubmission>}`),
          render: () => orEmptyMark(value),
        }))}
      />
    ),
  }));
  return (
    <Card title={t('payments.rounds')}>
      <Collapse items={items} />
    </Card>
  );
}
