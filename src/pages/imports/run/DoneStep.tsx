import { CheckCircleFilled } from '@ant-design/icons';
import { importOutcomes } from '@contract/choices';
import type { ImportCounts, ImportJob } from '@contract/imports';
import { history } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { Count } from '../Count';
import styles from '../imports.module.css';
import { RefusedDownload } from '../RefusedDownload';
import { StepCard } from '../StepCard';
import { useImportAddress } from '../useImportAddress';

/** Hours lead to the heatmap, because `/hours` shows only one person's week. */
const lists = { people: '/people', hours: '/hours/heatmap' };

export function DoneStep({ job, counts }: { job: ImportJob; counts: ImportCounts }): ReactElement {
  const t = useTranslate();
  const { startOver } = useImportAddress();
  return (
    <StepCard
      status="finish"
      step="run"
      icon={<CheckCircleFilled aria-hidden />}
      title={t('imports.done', { name: job.fileName })}
      hint={counts.skip > 0 && t('imports.skipped', { count: counts.skip })}
      footer={
        <>
          <Button type="primary" onClick={() => history.push(lists[job.kind])}>
            {t(`imports.done.${job.kind}`)}
          </Button>
          <Button onClick={startOver}>{t('imports.done.another')}</Button>
        </>
      }
    >
      <div className={styles.counts}>
        {importOutcomes.map((outcome) => (
          <Count key={outcome} outcome={outcome} label={t(`imports.field.${outcome}`)} count={counts[outcome]} />
        ))}
      </div>
      {counts.refuse > 0 && (
        <div>
          <RefusedDownload job={job} />
          <p className={styles.hint}>{t(`imports.refused.later.${job.kind}`)}</p>
        </div>
      )}
    </StepCard>
  );
}
