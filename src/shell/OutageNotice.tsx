import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslate } from '@/locales/useTranslate';
import styles from './shell.module.css';
import { useOutage } from './useOutage';

/** Shows for as long as the server or its database is away. `after` is a failure from before the notice was there. */
export function OutageNotice({ after }: { after?: Error }): ReactElement | null {
  const t = useTranslate();
  if (!useOutage(after)) return null;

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
