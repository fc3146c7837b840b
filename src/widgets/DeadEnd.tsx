import { CompassOutlined, LockOutlined } from '@ant-design/icons';
import { history } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './DeadEnd.module.css';

const icons = { 403: LockOutlined, 404: CompassOutlined };

export function DeadEnd({ status }: { status: keyof typeof icons }): ReactElement {
  const t = useTranslate();
  const Icon = icons[status];
  return (
    <div className={styles.deadEnd}>
      <Icon aria-hidden className={styles.icon} />
      <h1>
        <small>{status}</small> {t(`error.${status}.title`)}
      </h1>
      <p>
        {t(`error.${status}`)}
        <br />
        {t(`error.${status}.next`)}
      </p>
      <Button type="primary" onClick={() => history.push('/home')}>
        {t('error.goHome')}
      </Button>
    </div>
  );
}
