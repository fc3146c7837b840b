import type { TimesheetDetail } from '@contract/hours';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import styles from './week.module.css';

export function StatusNotice({ week }: { week: TimesheetDetail }): ReactElement | null {
  const t = useTranslate();
  const me = useMe();
  const { status, approver, decidedBy, comment } = week;
  const decider = { name: decidedBy?.name ?? t('hours.anApprover') };

  if (status === 'returned') {
    const title = (
      <>
        <strong>{t('hours.notice.returned', decider)}</strong>
        <div className={styles.reason}>{comment}</div>
      </>
    );
    return <Alert showIcon type="warning" title={title} />;
  }
  if (status === 'approved') return <Alert showIcon type="success" title={t('hours.notice.approved', decider)} />;
  if (status === 'open' || approver?.id === me.id) return null;
  return (
    <Alert
      showIcon
      type="info"
      title={t('hours.notice.submitted', { name: approver?.name ?? t('hours.anApprover') })}
    />
  );
}
