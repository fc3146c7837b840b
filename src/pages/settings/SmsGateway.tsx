import { Card } from 'antd';
import type { ReactElement } from 'react';
import { useLiveData } from '@/hooks/useLiveData';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { Loaded } from '@/widgets/Loaded';
import { SmsTest } from '@/widgets/SmsTest';

export function SmsGateway(): ReactElement {
  const t = useTranslate();
  const setup = useLiveData(() => api('GET /setup'), { topics: [] });
  return (
    <Card title={t('settings.field.sender')}>
      <Loaded from={setup}>{({ sender }) => <SmsTest sender={sender} />}</Loaded>
    </Card>
  );
}
