import { Link } from '@umijs/max';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';

const channels = {
  sms: { route: 'GET /sms-failures', title: 'home.smsFailures' },
  mail: { route: 'GET /mail/failures', title: 'mail.failures' },
} as const;

/** Tells administrators of messages that couldn't be sent, because the people who didn't get them can't. */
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
