import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslate } from '@/locales/useTranslate';
import styles from './shell.module.css';
import { useOutage } from './useOutage';

interface OutageNoticeProps {
  /** A failure from before the notice was there. */
  after?: Error;
  /** Loads again whatever failed meanwhile. */
  onOver(): void;
}

/** Shows for as long as the server or its database is away. */
export function OutageNotice({ after, onOver }: OutageNoticeProps): ReactElement | null {
  const t = useTranslate();
  if (!useOutage(after, onOver)) return null;

  return createPortal(
    <Alert
      showIcon
      role="status"
      type="warning"
      className={styles.outage}
      title={t('shell.outage.title')}
      description={t('shell.outage.description')}
    />,
    document.body,
  );
}
