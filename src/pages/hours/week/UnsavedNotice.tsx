import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { useHoursText } from '@/widgets/useHoursText';
import { WeekLink } from '@/widgets/WeekLink';
import { useSheetChanges } from './useSheets';
import type { WeekSheet } from './WeekSheet';

/** Warns of unsaved hours in a week other than the one shown. */
export function UnsavedNotice({ sheet }: { sheet: WeekSheet }): ReactElement | null {
  const t = useTranslate();
  const text = useHoursText();
  useSheetChanges(sheet);
  if (sheet.draftsIn('failed').length === 0) return null;

  return (
    <Alert
      showIcon
      type="error"
      title={t('hours.unsaved', { week: text.timesheet(sheet.saved) })}
      action={<WeekLink to={sheet.saved}>{t('hours.unsaved.show')}</WeekLink>}
    />
  );
}
