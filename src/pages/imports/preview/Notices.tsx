import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './preview.module.css';

/** Which sheet was read, what was left out, and what was inferred. */
export function Notices({ notices }: { notices: string[] }): ReactElement {
  const title = useTranslate()('imports.notices');
  const list = (
    <ul className={styles.notices}>
      {notices.map((notice) => (
        <li key={notice}>{notice}</li>
      ))}
    </ul>
  );
  return <Alert showIcon type="info" role="note" title={title} description={list} />;
}
