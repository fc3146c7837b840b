import type { ReactElement } from 'react';
import { ActionButton, type ActionButtonProps } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import styles from './imports.module.css';
import type { Draft } from './useDraft';

interface NextButtonProps extends Pick<ActionButtonProps, 'onClick' | 'disabledReason' | 'children'> {
  draft: Draft;
}

/** Disabled until the preview is up to date. The reason shows beside it, because a touch screen has no tooltips. */
export function NextButton({ draft, disabledReason, ...button }: NextButtonProps): ReactElement {
  const t = useTranslate();
  const failure = draft.error && t('imports.previewFailed');
  const reason = draft.isLoading ? t('imports.reading') : (failure ?? disabledReason);
  return (
    <>
      <span role="status" className={styles.reason}>
        {reason}
      </span>
      <ActionButton {...button} type="primary" disabledReason={reason} />
    </>
  );
}
