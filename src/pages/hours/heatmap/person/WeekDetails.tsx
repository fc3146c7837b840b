import type { Heatmap, TimeEntry } from '@contract/hours';
import { addDays } from '@contract/weeks';
import { Link } from '@umijs/max';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { Loaded } from '@/widgets/Loaded';
import type { Formats } from '../formats';
import styles from './person.module.css';

interface WeekDetailsProps {
  personId: number;
  week: Heatmap['weeks'][number];
  formats: Formats;
}

export function WeekDetails({ personId, week, formats }: WeekDetailsProps): ReactElement {
  const t = useTranslate();
  const params = { personId, day: week.start };
  const timesheet = useApiQuery('GET /hours/:personId/weeks/:day', { params });
  const title = t('heatmap.week', { week: week.week });
  const days = Array.from({ length: 7 }, (_, offset) => addDays(week.start, offset));

  function sumOf(entries: TimeEntry[]): string | undefined {
    if (entries.length === 0) return undefined;
    return formats.exactHours(entries.reduce((sum, { minutes }) => sum + minutes, 0));
  }

  function rowOf(key: number | undefined, name: string, entries: TimeEntry[]): ReactElement {
    return (
      <tr key={key}>
        <th scope="row" title={name}>
          {name}
        </th>
        {days.map((day) => (
          <td key={day}>{sumOf(entries.filter((entry) => entry.day === day))}</td>
        ))}
        <td>{sumOf(entries)}</td>
      </tr>
    );
  }

  return (
    <div className={styles.week}>
      <div className={styles.weekHeading}>
        <h3>
          {title} <small>{formats.days(week)}</small>
        </h3>
        <Link to={`/hours?personId=${personId}&week=${week.start}`}>{t('heatmap.week.open')}</Link>
      </div>
      <Loaded from={timesheet}>
        {({ entries, projects }) =>
          entries.length === 0 ? (
            <p>{t('heatmap.week.empty')}</p>
          ) : (
            <table aria-label={title}>
              <thead>
                <tr>
                  <th scope="col">{t('heatmap.week.project')}</th>
                  {days.map((day) => (
                    <th key={day} scope="col" title={formats.day(day)}>
                      {formats.weekday(day)}
                    </th>
                  ))}
                  <th scope="col">{t('heatmap.total')}</th>
                </tr>
              </thead>
              <tbody>
                {projects.map(({ id, name }) =>
                  rowOf(
                    id,
                    name,
                    entries.filter(({ projectId }) => projectId === id),
                  ),
                )}
              </tbody>
              <tfoot>{rowOf(undefined, t('heatmap.total'), entries)}</tfoot>
            </table>
          )
        }
      </Loaded>
    </div>
  );
}
