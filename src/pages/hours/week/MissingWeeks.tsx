import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { useHoursText } from '@/widgets/useHoursText';
import { useMissingWeeks } from '@/widgets/useMissingWeeks';
import { WeekLink } from '@/widgets/WeekLink';
import styles from './week.module.css';

export function MissingWeeks(): ReactElement | null {
  const t = useTranslate();
  const text = useHoursText();
  const missing = useMissingWeeks().data?.items;
  if (!missing?.length) return null;

  return (
    <nav className={styles.missing} aria-label={t('hours.missing')}>
      <strong>{t('hours.missing')}</strong>
      {missing.map((timesheet) => (
        <WeekLink key={timesheet.week.start} to={timesheet}>
          {text.week(timesheet.week)}
        </WeekLink>
      ))}
    </nav>
  );
}
