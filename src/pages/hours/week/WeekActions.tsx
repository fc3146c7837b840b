import { useAccess } from '@umijs/max';
import { useUpdateEffect } from 'ahooks';
import { App, Button } from 'antd';
import { type MouseEvent, type ReactElement, useRef, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { openNextInInbox } from '@/services/inboxNavigation';
import { lazyDialog } from '@/widgets/lazyDialog';
import { recoverFocus } from '@/widgets/recoverFocus';
import { useHoursText } from '@/widgets/useHoursText';
import { WeekStatus } from '@/widgets/WeekStatus';
import { SaveState } from './SaveState';
import { takeAction } from './takeAction';
import { useSheetChanges } from './useSheets';
import type { WeekSheet } from './WeekSheet';
import styles from './week.module.css';

const ReturnDialog = lazyDialog(async () => (await import('./ReturnDialog')).ReturnDialog);

/** Guards against a double click, whose second half would hit the button that replaces the first. */
function isFirstClick({ detail }: MouseEvent): boolean {
  return detail <= 1;
}

export function WeekActions({ sheet }: { sheet: WeekSheet }): ReactElement {
  const t = useTranslate();
  const { can } = useAccess();
  const text = useHoursText();
  const { message } = App.useApp();
  const [isReturning, setReturning] = useState(false);
  useSheetChanges(sheet);
  const { saved } = sheet;
  const isEmpty = sheet.rows.every(({ id }) => sheet.isRowEmpty(id));
  const status = useRef<HTMLSpanElement>(null);
  // The pressed button is gone. Focusing its replacement would let a second Enter undo the action.
  useUpdateEffect(() => recoverFocus(status.current), [saved.status]);

  async function submit(): Promise<void> {
    if (!(await sheet.settle())) throw new Error(t('hours.submit.unsaved'));
    sheet.receive(await takeAction(sheet.saved, 'submit'));
  }

  async function withdraw(): Promise<void> {
    sheet.receive(await takeAction(saved, 'withdraw'));
  }

  async function approve(): Promise<void> {
    sheet.receive(await takeAction(saved, 'approve'));
    message.success(t('hours.approve.done', { week: text.timesheet(saved) }));
    await openNextInInbox();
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
      {can(saved, 'return') && <Button onClick={() => setReturning(true)}>{t('hours.return')}</Button>}
      {can(saved, 'approve') && (
        <ActionButton type="primary" onClick={(event) => isFirstClick(event) && approve()}>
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
      {isReturning && <ReturnDialog timesheet={saved} onClose={() => setReturning(false)} />}
    </div>
  );
}
