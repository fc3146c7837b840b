import { Link } from '@umijs/max';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';

const channels = {
  sms: { route: 'GET /sms-failures', title: 'home.smsFailures' },
  mail: { route: 'GET /mail/failures', title: 'mail.failures' },
} as const;

/** Those whose code never came can't sign in to say so, and nobody misses a mail that they never knew of. */
export function FailureAlert({ channel }: { channel: keyof typeof channels }): ReactElement | null {
  const t = useTranslate();
  const { route, title } = channels[channel];
  const { data } = useApiQuery(route, { query: { pageSize: 1 } });
  const latest = data?.items[0];
  if (!latest) return null;

  return (
    <Alert
      type="warning"
      showIcon
      title={t(title, { count: data.total })}
      description={latest.reason}
      action={<Link to="/admin/settings">{t('common.details')}</Link>}
    />
  );
}
