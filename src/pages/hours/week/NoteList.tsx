import type { TimesheetDetail } from '@contract/hours';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { useHoursText } from '@/widgets/useHoursText';
import { keyOf } from './drafts';
import styles from './week.module.css';

export function NoteList({ week: { entries, projects } }: { week: TimesheetDetail }): ReactElement | null {
  const t = useTranslate();
  const text = useHoursText();
  const noted = entries.filter(({ note }) => note);
  if (noted.length === 0) return null;

  return (
    <ul className={styles.notes} aria-label={t('hours.notes')}>
      {noted.map((entry) => (
        <li key={keyOf(entry)}>
          <span>
            {text.day(entry.day)} · {projects.find(({ id }) => id === entry.projectId)?.name}
          </span>{' '}
          {entry.note}
        </li>
      ))}
    </ul>
  );
}
