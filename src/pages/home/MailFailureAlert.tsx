import { Link } from '@umijs/max';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useLiveData } from '@/hooks/useLiveData';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';

/** Nobody misses a mail that they never knew of. */
export function MailFailureAlert(): ReactElement | null {
  const t = useTranslate();
  const { data } = useLiveData(() => api('GET /mail/failures', { query: { pageSize: 1 } }), {
    topics: ['mailFailures'],
  });
  const latest = data?.items[0];
  if (!latest) return null;

  return (
    <Alert
      type="warning"
      showIcon
      title={t('mail.failures', { count: data.total })}
      description={latest.reason}
      action={<Link to="/admin/settings">{t('common.details')}</Link>}
    />
  );
}
