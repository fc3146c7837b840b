import type { ImportJob } from '@contract/imports';
import { Button, Skeleton } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { DraftFailure } from './DraftFailure';
import { StepCard } from './StepCard';
import type { Draft } from './useDraft';
import { useImportAddress } from './useImportAddress';

interface WaitingStepProps {
  job: ImportJob;
  draft: Draft;
  step: 'columns' | 'preview';
}

/** Shown until the file has been read for the first time, or if reading it fails. */
export function WaitingStep({ job, draft, step }: WaitingStepProps): ReactElement {
  const t = useTranslate();
  const { startOver } = useImportAddress();
  return (
    <StepCard
      step={step}
      status={draft.error && 'error'}
      title={t(`imports.${step}.title`, { name: job.fileName })}
      hint={draft.isLoading && t('imports.reading.long')}
      footer={
        <Button type={draft.error ? 'primary' : 'default'} onClick={startOver}>
          {t('imports.anotherFile')}
        </Button>
      }
    >
      {draft.isLoading ? <Skeleton active title={false} paragraph={{ rows: 4 }} /> : <DraftFailure draft={draft} />}
    </StepCard>
  );
}
