import type { PaymentDetail, TimelineEntry } from '@contract/payments';
import { Card, Timeline } from 'antd';
import type { ReactElement } from 'react';
import { formatDateTime } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { CommentForm } from './CommentForm';
import styles from './detail.module.css';

const colors: Record<TimelineEntry['action'], 'gray' | 'blue' | 'green' | 'red'> = {
  create: 'gray',
  comment: 'gray',
  withdraw: 'gray',
  submit: 'blue',
  handle: 'blue',
  repay: 'blue',
  approve: 'green',
  pay: 'green',
  return: 'red',
  refuse: 'red',
  fail: 'red',
};

function Entry({ entry: { action, author, onBehalfOf, at, comment } }: { entry: TimelineEntry }): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const name = onBehalfOf ? t('payments.timeline.onBehalf', { name: author.name, of: onBehalfOf.name }) : author.name;
  return (
    <div className={styles.entry}>
      {t(`payments.timeline.${action}`, { name })}
      <time dateTime={at}>{formatDateTime(at, timeZone)}</time>
      {comment && <p className={styles.typed}>{comment}</p>}
    </div>
  );
}

export function TimelineCard({ payment }: { payment: PaymentDetail }): ReactElement {
  const t = useTranslate();
  return (
    <Card title={t('payments.timeline')}>
      <Timeline
        items={payment.timeline.map((entry) => ({
          key: entry.id,
          color: colors[entry.action],
          content: <Entry entry={entry} />,
        }))}
      />
      <CommentForm id={payment.id} />
    </Card>
  );
}
