import { CheckOutlined, ExclamationCircleFilled, LoadingOutlined } from '@ant-design/icons';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { WeekSheet } from './WeekSheet';
import styles from './week.module.css';

const icons = { saving: LoadingOutlined, failed: ExclamationCircleFilled, saved: CheckOutlined };

function stateOf(sheet: WeekSheet): keyof typeof icons | undefined {
  if (sheet.draftsIn('queued', 'saving').length > 0) return 'saving';
  if (sheet.draftsIn('failed').length > 0) return 'failed';
  return sheet.hasSaved && sheet.draftsIn('typing').length === 0 ? 'saved' : undefined;
}

export function SaveState({ sheet }: { sheet: WeekSheet }): ReactElement {
  const t = useTranslate();
  const state = stateOf(sheet);
  const Icon = state && icons[state];
  const failed = sheet.draftsIn('failed');
  const retriable = failed.filter(({ problem }) => problem?.kind === 'notSaved');

  return (
    <span className={styles.saveState} data-state={state}>
      {Icon && <Icon aria-hidden />}
      <span role="status">{state && t(`hours.save.${state}`, { count: failed.length })}</span>
      {retriable.length > 1 && (
        <Button size="small" onClick={() => sheet.retry(retriable)}>
          {t('hours.retryAll')}
        </Button>
      )}
    </span>
  );
}
