import { Alert, Spin } from 'antd';
import type { ReactElement } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import styles from './people.module.css';

const counts = [
  'steps',
  'stuckSteps',
  'routes',
  'delegations',
  'projects',
  'openPayments',
  'returnedPayments',
  'drafts',
] as const;

/** What these people would leave behind. */
export function Handover({ personIds }: { personIds: number[] }): ReactElement {
  const t = useTranslate();
  const query = { personIds: personIds.join() };
  const { data, error, refetch } = useApiQuery('GET /handover', { query });
  if (error) return <LoadFailure error={error} onRetry={refetch} />;
  if (!data) return <Spin size="small" />;

  const names = data.departments.map(({ name }) => name).join(t('common.listSeparator'));
  const lines = [
    ...(names ? [t('handover.departments', { names })] : []),
    ...counts.filter((kind) => data[kind] > 0).map((kind) => t(`handover.${kind}`, { count: data[kind] })),
  ];
  if (lines.length === 0) return <span role="status">{t('handover.nothing')}</span>;
  const list = (
    <ul className={styles.handover}>
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
  return <Alert type="warning" title={t('handover.title')} description={list} />;
}
