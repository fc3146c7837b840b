import type { TimelineEntry } from '@contract/approvals';
import { Card, Timeline } from 'antd';
import type { ReactElement } from 'react';
import { formatDateTime } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import styles from './approvals.module.css';
import { CommentForm } from './CommentForm';
import type { ApprovalProps } from './types';

const colors: Partial<Record<TimelineEntry['action'], string>> = {
  submit: 'blue',
  handle: 'blue',
  repay: 'blue',
  approve: 'green',
  pay: 'green',
  return: 'red',
  refuse: 'red',
  fail: 'red',
  cancel: 'red',
};

function Entry({ entry }: { entry: TimelineEntry }): ReactElement {
  const { action, author, onBehalfOf, from, to, at, comment } = entry;
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const name = author.id === 0 ? t('approvals.timeline.server') : author.name;
  const names = {
    name: onBehalfOf ? t('approvals.timeline.onBehalf', { name, of: onBehalfOf.name }) : name,
    from: from?.name ?? t('approvals.timeline.roleOrFallback'),
    to: to?.name ?? t('approvals.timeline.fallback'),
  };
  return (
    <div className={styles.entry}>
      {t(`approvals.timeline.${action}`, names)}
      <time dateTime={at}>{formatDateTime(at, timeZone)}</time>
      {comment && <p>{comment}</p>}
    </div>
  );
}

export function TimelineCard({ request, approval }: ApprovalProps): ReactElement {
  const t = useTranslate();
  return (
    <Card title={t('approvals.timeline')}>
      <Timeline
        items={approval.timeline.map((entry) => ({
          key: entry.id,
          color: colors[entry.action] ?? 'gray',
          content: <Entry entry={entry} />,
        }))}
      />
      <CommentForm request={request} />
    </Card>
  );
}
