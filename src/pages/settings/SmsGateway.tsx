import { Card } from 'antd';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { Loaded } from '@/widgets/Loaded';
import { SmsTest } from '@/widgets/SmsTest';

export function SmsGateway(): ReactElement {
  const t = useTranslate();
  const setup = useApiQuery('GET /setup');
  return (
    <Card title={t('settings.field.sender')}>
      <Loaded from={setup}>{({ sender }) => <SmsTest sender={sender} />}</Loaded>
    </Card>
  );
}
