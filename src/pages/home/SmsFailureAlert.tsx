import { Link } from '@umijs/max';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useLiveData } from '@/hooks/useLiveData';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';

/** Those whose code never came can't sign in to say so. */
export function SmsFailureAlert(): ReactElement | null {
  const t = useTranslate();
  const { data } = useLiveData(() => api('GET /sms-failures', { query: { pageSize: 1 } }), { topics: ['smsFailures'] });
  const latest = data?.items[0];
  if (!latest) return null;

  return (
    <Alert
      type="warning"
      showIcon
      title={t('home.smsFailures', { count: data.total })}
      description={latest.reason}
      action={<Link to="/admin/settings">{t('common.details')}</Link>}
    />
  );
}
