import type { ImportJob, ImportPreview } from '@contract/imports';
import { Button, Checkbox } from 'antd';
import { type ReactElement, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { DraftFailure } from '../DraftFailure';
import styles from '../imports.module.css';
import { NextButton } from '../NextButton';
import { RefusedDownload } from '../RefusedDownload';
import { StepCard } from '../StepCard';
import type { Draft } from '../useDraft';
import { useImportAddress } from '../useImportAddress';
import type { RunOptions } from '../useImportJob';
import { NewDepartments } from './NewDepartments';
import { Notices } from './Notices';
import { Outcomes } from './Outcomes';
import { UnknownProjects } from './UnknownProjects';

interface PreviewStepProps {
  job: ImportJob;
  draft: Draft;
  preview: ImportPreview;
  onStart(options: RunOptions): Promise<void>;
}

export function PreviewStep({ job, draft, preview, onStart }: PreviewStepProps): ReactElement {
  const t = useTranslate();
  const { goTo, startOver } = useImportAddress();
  const [isSkipTicked, setSkipTicked] = useState(false);
  const { counts, notices, newDepartments, unknownProjects } = preview;
  const toWrite = counts.create + counts.change;
  const hasRefused = counts.refuse > 0;
  const skipRefused = hasRefused && isSkipTicked;

  function whyNotStart(): string | undefined {
    if (hasRefused && !skipRefused) return t('imports.start.refused');
    return toWrite === 0 ? t('imports.start.nothing') : undefined;
  }

  return (
    <StepCard
      step="preview"
      title={t('imports.preview.title', { name: job.fileName })}
      hint={t(`imports.preview.rule.${job.kind}`)}
      footer={
        <>
          <Button onClick={() => goTo('columns')}>{t('imports.preview.back')}</Button>
          <Button onClick={startOver}>{t('imports.anotherFile')}</Button>
          <NextButton
            draft={draft}
            disabledReason={whyNotStart()}
            onClick={() => onStart({ ...draft.options, skipRefused })}
          >
            {t('imports.start', { count: toWrite })}
          </NextButton>
        </>
      }
    >
      <DraftFailure draft={draft} />
      {notices.length > 0 && <Notices notices={notices} />}
      {unknownProjects.length > 0 && <UnknownProjects projects={unknownProjects} draft={draft} />}
      <Outcomes kind={job.kind} preview={preview} isStale={draft.isLoading} />
      {counts.skip > 0 && <p className={styles.hint}>{t('imports.skipped', { count: counts.skip })}</p>}
      {newDepartments.length > 0 && <NewDepartments paths={newDepartments} />}
      {hasRefused && (
        <>
          <RefusedDownload job={job} disabledReason={draft.isLoading ? t('imports.reading') : undefined} />
          <div>
            <Checkbox checked={isSkipTicked} onChange={({ target }) => setSkipTicked(target.checked)}>
              {t('imports.skipRefused', { count: counts.refuse })}
            </Checkbox>
            <p className={styles.hint}>{t(`imports.refused.later.${job.kind}`)}</p>
          </div>
        </>
      )}
    </StepCard>
  );
}
