import type { SmsFailureEntry } from '@contract/auth';
import type { ReactElement } from 'react';
import { columnsFor } from '@/components/columns';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import styles from './settings.module.css';

const column = columnsFor<SmsFailureEntry>();

export function SmsFailures(): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const list = useList('GET /sms-failures');

  const columns = [
    column.dateTime('at', { title: t('settings.sms.at'), timeZone, width: 172 }),
    column.text('mobile', { title: t('settings.sms.mobile'), width: 150 }),
    column.custom('reason', { title: t('settings.sms.reason'), format: (reason) => reason }),
  ];

  return (
    <section className={styles.section}>
      <h2>{t('settings.sms.title')}</h2>
      <p>{t('settings.sms.description')}</p>
      <ListTable list={list} columns={columns} minWidth={list.total > 0 ? 640 : 0} emptyText={t('settings.sms.none')} />
    </section>
  );
}
