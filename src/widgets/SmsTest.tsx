import type { Setup } from '@contract/setup';
import { useRequest } from 'ahooks';
import { Alert, Button, Flex, Typography } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { formatMobile } from './formatMobile';

/** Says where sign-in codes go, and tries it out on the reader's own number. */
export function SmsTest({ sender }: Pick<Setup, 'sender'>): ReactElement {
  const t = useTranslate();
  const mobile = formatMobile(useMe().mobile ?? '');
  const { data, error, loading, run } = useRequest(() => api('POST /setup/test-message'), {
    manual: true,
    onError: () => undefined,
  });

  return (
    <Flex vertical gap="small" align="flex-start">
      <Typography.Text type="secondary">{t(`setup.sender.${sender}`)}</Typography.Text>
      <Button loading={loading} onClick={() => run()}>
        {t('setup.sms.test')}
      </Button>
      {!loading && error && <Alert type="error" showIcon title={error.message} />}
      {!loading && !error && data && (
        <Alert
          type={data.sender === 'log' ? 'info' : 'success'}
          showIcon
          title={t(data.sender === 'log' ? 'setup.sms.logged' : 'setup.sms.sent', { mobile, code: data.code })}
        />
      )}
    </Flex>
  );
}
