import type { ReactElement } from 'react';
import { useLiveData } from '@/hooks/useLiveData';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { Loaded } from '@/widgets/Loaded';
import { SmsTest } from '@/widgets/SmsTest';
import styles from './settings.module.css';

export function SmsGateway(): ReactElement {
  const t = useTranslate();
  const setup = useLiveData(() => api('GET /setup'), { topics: [] });
  return (
    <section className={styles.section}>
      <h2>{t('settings.field.sender')}</h2>
      <Loaded from={setup}>{({ sender }) => <SmsTest sender={sender} />}</Loaded>
    </section>
  );
}
