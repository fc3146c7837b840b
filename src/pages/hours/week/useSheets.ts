import type { EntryChange, TimesheetDetail } from '@contract/hours';
import { useEventListener, useMemoizedFn, useUnmount } from 'ahooks';
import { App } from 'antd';
import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { useHoursText } from '@/widgets/useHoursText';
import { WeekSheet } from './WeekSheet';

interface Sheets {
  sheets: WeekSheet[];
  /** The sheet of the week that was passed in. */
  current: WeekSheet | undefined;
}

function isPending(sheet: WeekSheet): boolean {
  return sheet.draftsIn('typing', 'queued', 'saving').length > 0;
}

/** A sheet for each week that the page has shown, so that turning to another week loses nothing. */
export function useSheets(shown: TimesheetDetail | undefined): Sheets {
  const t = useTranslate();
  const text = useHoursText();
  const { notification } = App.useApp();
  const [sheets] = useState(() => new Map<string, WeekSheet>());
  const all = (): WeekSheet[] => [...sheets.values()];

  function saveSoFar(): void {
    for (const sheet of all()) sheet.saveSoFar();
  }

  // A phone closes a tab that is hidden without any further event.
  useEventListener('visibilitychange', saveSoFar, { target: () => document });
  useEventListener('pagehide', saveSoFar);
  // A request that was sent survives closing the tab. A queued or offline save would be lost.
  useEventListener('beforeunload', (event) => {
    saveSoFar();
    if (all().some((sheet) => sheet.hasBacklog || (!navigator.onLine && isPending(sheet)))) event.preventDefault();
  });
  useLeaveGuard(() => all().some((sheet) => sheet.hasUnsavable));
  useUnmount(() => {
    // The leave guard has already asked about anything that can't be saved.
    for (const sheet of all().filter(isPending)) void (sheet.hasUnsavable ? sheet.settle() : reportLateFailure(sheet));
  });

  async function reportLateFailure(sheet: WeekSheet): Promise<void> {
    if (await sheet.settle()) return;
    const typed = sheet.draftsIn('failed').map((draft) => `${text.day(draft.day)}: ${draft.text}`);
    notification.error({
      title: t('hours.unsaved', { week: text.timesheet(sheet.saved) }),
      description: typed.join(' · '),
      duration: false,
    });
  }

  const open = useMemoizedFn((week: TimesheetDetail): WeekSheet => {
    const params = { personId: week.person.id, day: week.week.start };
    const key = JSON.stringify(params);
    const save = (entries: EntryChange[]): Promise<TimesheetDetail> =>
      api('PATCH /hours/:personId/weeks/:day', { params, body: { entries } }, { keepalive: true });
    const sheet = sheets.get(key) ?? new WeekSheet(key, week, save);
    sheets.set(key, sheet);
    sheet.receive(week);
    return sheet;
  });

  const [current, setCurrent] = useState<WeekSheet>();
  useLayoutEffect(() => setCurrent(shown && open(shown)), [shown, open]);
  return { sheets: all(), current };
}

/** Renders again whenever the sheet changes. */
export function useSheetChanges(sheet: WeekSheet): void {
  useSyncExternalStore(sheet.subscribe, sheet.getRevision);
}
