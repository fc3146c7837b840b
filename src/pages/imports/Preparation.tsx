import type { ImportJob } from '@contract/imports';
import type { ReactElement } from 'react';
import { ColumnsStep } from './columns/ColumnsStep';
import { PreviewStep } from './preview/PreviewStep';
import { useDraft } from './useDraft';
import { useImportAddress } from './useImportAddress';
import type { RunOptions } from './useImportJob';
import { WaitingStep } from './WaitingStep';

interface PreparationProps {
  job: ImportJob;
  onStart(options: RunOptions): Promise<void>;
}

/** The two steps between upload and run, which show different parts of one preview. */
export function Preparation({ job, onStart }: PreparationProps): ReactElement {
  const { step } = useImportAddress();
  const draft = useDraft(job.id);
  const { preview } = draft;

  if (!preview) return <WaitingStep job={job} draft={draft} step={step === 'preview' ? step : 'columns'} />;
  if (step !== 'preview' || preview.question) return <ColumnsStep job={job} draft={draft} preview={preview} />;
  return <PreviewStep job={job} draft={draft} preview={preview} onStart={onStart} />;
}
