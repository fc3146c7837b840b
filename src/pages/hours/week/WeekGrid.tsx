import { notationFor } from '@contract/durations';
import { hoursLimits } from '@contract/limits';
import { addDays } from '@contract/weeks';
import { Empty } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { useHoursText } from '@/widgets/useHoursText';
import styles from './grid.module.css';
import { ProjectRow } from './ProjectRow';
import type { Cursor } from './useCursor';
import type { WeekSheet } from './WeekSheet';

interface WeekGridProps {
  sheet: WeekSheet;
  cursor: Cursor;
  today: string;
  isEditable: boolean;
}

export function WeekGrid({ sheet, cursor, today, isEditable }: WeekGridProps): ReactElement {
  const t = useTranslate();
  const text = useHoursText();
  const { rows, saved } = sheet;
  const days = Array.from({ length: 7 }, (_, index) => addDays(saved.week.start, index));
  const formatTotal = notationFor(rows.flatMap((row) => days.map((day) => sheet.totalOf([row], [day]))));

  return (
    <table className={styles.grid} aria-label={text.week(saved.week)}>
      <thead>
        <tr className={styles.line}>
          <th scope="col">{t('hours.project')}</th>
          {days.map((day) => (
            <th key={day} scope="col" aria-current={day === today ? 'date' : undefined}>
              {text.weekday(day)} <small>{text.shortDate(day)}</small>
            </th>
          ))}
          <th scope="col">{t('timesheets.field.minutes')}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <ProjectRow
            key={row.id}
            sheet={sheet}
            cursor={cursor}
            project={row}
            days={days}
            isEditable={isEditable}
            formatTotal={formatTotal}
          />
        ))}
        {rows.length === 0 && (
          <tr>
            <td colSpan={days.length + 2}>
              <Empty
                image={Empty.PRESENTED_IMAGE_SIMPLE}
                description={t(isEditable ? 'hours.empty.editable' : 'hours.empty')}
              />
            </td>
          </tr>
        )}
      </tbody>
      <tfoot>
        <tr className={styles.line}>
          <th scope="row">{t('timesheets.field.minutes')}</th>
          {days.map((day) => {
            const minutes = sheet.totalOf(rows, [day]);
            return (
              <td key={day} data-zero={minutes === 0} data-over={minutes > hoursLimits.minutesPerDay}>
                {formatTotal(minutes)}
              </td>
            );
          })}
          <td>{t('hours.amount', { hours: formatTotal(sheet.totalOf(rows, days)) })}</td>
        </tr>
      </tfoot>
    </table>
  );
}
