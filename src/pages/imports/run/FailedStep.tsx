import type { ImportJob } from '@contract/imports';
import { Alert, Button } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { StepCard } from '../StepCard';
import { useImportAddress } from '../useImportAddress';

interface FailedStepProps {
  job: ImportJob;
  onRetry?(): Promise<void>;
}

export function FailedStep({ job, onRetry }: FailedStepProps): ReactElement {
  const t = useTranslate();
  const { goTo } = useImportAddress();
  return (
    <StepCard
      status="error"
      step="run"
      title={t('imports.failed', { name: job.fileName })}
      footer={
        <>
          <Button type="primary" onClick={() => goTo('preview')}>
            {t('imports.failed.back')}
          </Button>
          {onRetry && <ActionButton onClick={onRetry}>{t('imports.retry')}</ActionButton>}
        </>
      }
    >
      <Alert showIcon type="error" title={job.failure} />
    </StepCard>
  );
}
