import { Button, Skeleton } from 'antd';
import type { ReactElement } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { useTranslate } from '@/locales/useTranslate';
import { Preparation } from './Preparation';
import { DoneStep } from './run/DoneStep';
import { FailedStep } from './run/FailedStep';
import { RunningStep } from './run/RunningStep';
import { useImportAddress } from './useImportAddress';
import { type RunOptions, useImportJob } from './useImportJob';

export function UploadedImport({ id }: { id: string }): ReactElement {
  const t = useTranslate();
  const { step, goTo, startOver } = useImportAddress();
  const { job, error, refresh, run, runAgain } = useImportJob(id);

  async function start(options: RunOptions): Promise<void> {
    await run(options);
    goTo('run');
  }

  if (!job && !error) return <Skeleton active />;
  if (!job) {
    return (
      <>
        <LoadFailure error={error} onRetry={refresh} />
        <div>
          <Button onClick={startOver}>{t('imports.anotherFile')}</Button>
        </div>
      </>
    );
  }
  if (job.status === 'running') return <RunningStep job={job} error={error} onRetry={refresh} />;
  if (job.counts) return <DoneStep job={job} counts={job.counts} />;
  if (job.status === 'failed' && step === 'run') return <FailedStep job={job} onRetry={runAgain} />;
  return <Preparation job={job} onStart={start} />;
}
