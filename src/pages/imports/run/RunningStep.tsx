import type { ImportJob } from '@contract/imports';
import { Progress } from 'antd';
import type { ReactElement } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { useTranslate } from '@/locales/useTranslate';
import { StepCard } from '../StepCard';

interface RunningStepProps {
  job: ImportJob;
  /** Why its progress couldn't be read. */
  error: Error | undefined;
  onRetry(): void;
}

export function RunningStep({ job, error, onRetry }: RunningStepProps): ReactElement {
  const t = useTranslate();
  const title = t('imports.running', { name: job.fileName });
  return (
    <StepCard step="run" title={title} hint={t('imports.running.hint')}>
      <Progress status="normal" percent={Math.floor(job.progress * 100)} aria-label={title} />
      {error && <LoadFailure error={error} onRetry={onRetry} />}
    </StepCard>
  );
}
