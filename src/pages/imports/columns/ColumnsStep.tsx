import type { ImportJob, ImportPreview } from '@contract/imports';
import { Alert, Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { DraftFailure } from '../DraftFailure';
import { NextButton } from '../NextButton';
import { StepCard } from '../StepCard';
import type { Draft } from '../useDraft';
import { useImportAddress } from '../useImportAddress';
import { ColumnCards } from './ColumnCards';
import { ReadSettings } from './ReadSettings';
import { StatusChoices } from './StatusChoices';

interface ColumnsStepProps {
  job: ImportJob;
  draft: Draft;
  preview: ImportPreview;
}

export function ColumnsStep({ job, draft, preview }: ColumnsStepProps): ReactElement {
  const t = useTranslate();
  const { goTo, startOver } = useImportAddress();
  const { layout, question } = preview;

  return (
    <StepCard
      step="columns"
      title={t('imports.columns.title', { name: job.fileName })}
      hint={t('imports.columns.hint')}
      footer={
        <>
          <Button onClick={startOver}>{t('imports.anotherFile')}</Button>
          <NextButton
            draft={draft}
            disabledReason={question ? t('imports.columns.answerFirst') : undefined}
            onClick={() => goTo('preview')}
          >
            {t('imports.columns.next')}
          </NextButton>
        </>
      }
    >
      {layout.source && (
        <Alert showIcon type="success" title={t('imports.columns.source', { source: layout.source })} />
      )}
      <DraftFailure draft={draft} />
      <ReadSettings draft={draft} preview={preview} />
      {layout.statuses.length > 0 && <StatusChoices draft={draft} statuses={layout.statuses} />}
      <ColumnCards kind={job.kind} draft={draft} layout={layout} />
    </StepCard>
  );
}
