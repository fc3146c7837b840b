import { type MailFrequency, mailFrequencies } from '@contract/choices';
import { demoMailPath } from '@contract/demo';
import { notificationLimits } from '@contract/limits';
import { Flex, Radio, Typography } from 'antd';
import type { ReactElement } from 'react';
import { useAction } from '@/components/ActionButton';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { withBase } from '@/services/basePath';

export function MailChoice(): ReactElement | null {
  const t = useTranslate();
  const { run } = useAction();
  const { data } = useApiQuery('GET /notifications/preferences');
  if (!data) return null;
  const { mail, address, isMailSetUp } = data;
  if (!isMailSetUp || !address)
    return <Typography.Text type="secondary">{t(isMailSetUp ? 'mail.noAddress' : 'mail.notSetUp')}</Typography.Text>;

  const label = t('mail.choice', { address });
  const choose = (value: MailFrequency): Promise<void> =>
    run(() => api('PATCH /notifications/preferences', { body: { mail: value } }));
  return (
    <Flex vertical gap="small">
      <Typography.Text type="secondary">{label}</Typography.Text>
      <Radio.Group
        aria-label={label}
        value={mail}
        onChange={({ target }) => choose(target.value)}
        options={mailFrequencies.map((value) => ({
          value,
          label: t(`mail.frequency.${value}`, { hour: notificationLimits.digestHour }),
        }))}
      />
      {process.env.NODE_ENV === 'development' && <a href={withBase(demoMailPath)}>{t('menu.demoMail')}</a>}
    </Flex>
  );
}
