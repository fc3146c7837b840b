import { history } from '@umijs/max';
import { Button, Result } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

export function DeadEnd({ status }: { status: 403 | 404 }): ReactElement {
  const t = useTranslate();
  return (
    <Result
      status={status}
      title={status}
      subTitle={t(`error.${status}`)}
      extra={
        <Button type="primary" onClick={() => history.push('/home')}>
          {t('error.goHome')}
        </Button>
      }
    />
  );
}
