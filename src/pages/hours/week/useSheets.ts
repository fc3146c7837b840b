import type { TimesheetDetail } from '@contract/hours';
import { useEventListener, useUnmount } from 'ahooks';
import { App } from 'antd';
import { useState, useSyncExternalStore } from 'react';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { useHoursText } from '@/widgets/useHoursText';
import type { Draft } from './drafts';
import { WeekSheet } from './WeekSheet';

interface Sheets {
  sheets: WeekSheet[];
  open(week: TimesheetDetail): WeekSheet;
}

/** A sheet for each week that the page has shown, so that turning to another week loses nothing. */
export function useSheets(): Sheets {
  const t = useTranslate();
  const text = useHoursText();
  const { notification } = App.useApp();
  const [sheets] = useState(() => new Map<string, WeekSheet>());
  const hasAny = (...stages: Draft['stage'][]): boolean =>
    [...sheets.values()].some((sheet) => sheet.draftsIn(...stages).length > 0);

  // Clicking a link starts the last cell's save, which is no reason to ask: only closing the tab cuts it off.
  useEventListener('beforeunload', (event) => {
    if (hasAny('queued', 'saving')) event.preventDefault();
  });
  useLeaveGuard(() => hasAny('typing', 'failed'));
  useUnmount(() => {
    for (const sheet of sheets.values()) {
      if (sheet.draftsIn('queued', 'saving').length > 0) void reportLateFailure(sheet);
    }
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

  function open(week: TimesheetDetail): WeekSheet {
    const params = { personId: week.person.id, day: week.week.start };
    const key = JSON.stringify(params);
    const sheet =
      sheets.get(key) ??
      new WeekSheet(key, week, (entries) => api('PATCH /hours/:personId/weeks/:day', { params, body: { entries } }));
    sheets.set(key, sheet);
    sheet.receive(week);
    return sheet;
  }

  return { sheets: [...sheets.values()], open };
}

/** Renders again whenever the sheet changes. */
export function useSheetChanges(sheet: WeekSheet): void {
  useSyncExternalStore(sheet.subscribe, sheet.getRevision);
}
