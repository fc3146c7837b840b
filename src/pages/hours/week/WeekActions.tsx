import { useAccess } from '@umijs/max';
import { useUpdateEffect } from 'ahooks';
import { Button } from 'antd';
import { type MouseEvent, type ReactElement, useRef } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { recoverFocus } from '@/widgets/recoverFocus';
import { WeekStatus } from '@/widgets/WeekStatus';
import { takeAction } from '../approvals/takeAction';
import { useDecisions } from '../approvals/useDecisions';
import { SaveState } from './SaveState';
import { useSheetChanges } from './useSheets';
import type { WeekSheet } from './WeekSheet';
import styles from './week.module.css';

/** Submit and Withdraw take each other's place, quickly enough to catch the second half of a double click. */
function isFirstClick({ detail }: MouseEvent): boolean {
  return detail <= 1;
}

export function WeekActions({ sheet }: { sheet: WeekSheet }): ReactElement {
  const t = useTranslate();
  const { can } = useAccess();
  const { approve, askToReturn, dialog } = useDecisions();
  useSheetChanges(sheet);
  const { saved } = sheet;
  const isEmpty = sheet.rows.every(({ id }) => sheet.isRowEmpty(id));
  const status = useRef<HTMLSpanElement>(null);
  // The button that was pressed is gone. On its successor, a second Enter would undo the first.
  useUpdateEffect(() => recoverFocus(status.current), [saved.status]);

  async function submit(): Promise<void> {
    if (!(await sheet.settle())) throw new Error(t('hours.submit.unsaved'));
    sheet.receive(await takeAction(sheet.saved, 'submit'));
  }

  async function withdraw(): Promise<void> {
    sheet.receive(await takeAction(saved, 'withdraw'));
  }

  return (
    <div className={styles.actions}>
      <SaveState sheet={sheet} />
      <span ref={status} role="status" tabIndex={-1}>
        <WeekStatus status={saved.status} />
      </span>
      {can(saved, 'withdraw') && (
        <ActionButton onClick={(event) => isFirstClick(event) && withdraw()}>{t('hours.withdraw')}</ActionButton>
      )}
      {can(saved, 'return') && <Button onClick={() => askToReturn(saved)}>{t('hours.return')}</Button>}
      {can(saved, 'approve') && (
        <ActionButton type="primary" onClick={() => approve(saved)}>
          {t('hours.approve')}
        </ActionButton>
      )}
      {can(saved, 'submit') && (
        <ActionButton
          type="primary"
          confirm={isEmpty ? { title: t('hours.submit.empty'), okText: t('hours.submit') } : undefined}
          onClick={(event) => isFirstClick(event) && submit()}
        >
          {t('hours.submit')}
        </ActionButton>
      )}
      {dialog}
    </div>
  );
}
