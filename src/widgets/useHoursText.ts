import { formatHours } from '@contract/durations';
import type { Timesheet, Week } from '@contract/hours';
import { useIntl } from '@umijs/max';
import { useMemo } from 'react';
import { useTranslate } from '@/locales/useTranslate';

interface HoursText {
  /** Mon */
  weekday(day: string): string;
  /** Dec 28 */
  date(day: string): string;
  /** For a narrow column, where 12月28日 would touch the next: Dec 28, or 12/28. */
  shortDate(day: string): string;
  /** Mon, Dec 28 */
  day(day: string): string;
  /** Week 53, 2026 */
  week(week: Week): string;
  /** Dec 28 – Jan 3 */
  dates(week: Week): string;
  /** Ann Lee, week 53, 2026 */
  timesheet(timesheet: Timesheet): string;
  /** 7.5 h */
  hours(minutes: number): string;
}

export function useHoursText(): HoursText {
  const t = useTranslate();
  const { locale } = useIntl();

  return useMemo(() => {
    function dayAs(options: Intl.DateTimeFormatOptions): (day: string) => string {
      // A plain date parses as midnight in UTC, which further west is still the day before.
      const { format } = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
      return (day) => format(Date.parse(day));
    }
    const date = dayAs({ month: 'short', day: 'numeric' });
    return {
      date,
      shortDate: locale === 'zh-CN' ? dayAs({ month: 'numeric', day: 'numeric' }) : date,
      weekday: dayAs({ weekday: 'short' }),
      day: dayAs({ weekday: 'short', month: 'short', day: 'numeric' }),
      week: ({ year, week }) => t('hours.week', { year, week }),
      dates: ({ start, end }) => `${date(start)} – ${date(end)}`,
      timesheet: ({ person, week: { year, week } }) => t('hours.weekOf', { name: person.name, year, week }),
      hours: (minutes) => t('hours.amount', { hours: formatHours(minutes) }),
    };
  }, [locale, t]);
}
