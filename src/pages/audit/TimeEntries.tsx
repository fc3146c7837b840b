import type { TimeEntry } from '@contract/hours';
import type { ReactElement } from 'react';
import { useHoursText } from '@/widgets/useHoursText';

export interface AuditedTimeEntry extends Pick<TimeEntry, 'day' | 'minutes' | 'note'> {
  project: string;
  /** Version 0.1.0 didn't write it. */
  projectId?: number;
}

export function TimeEntries({ entries }: { entries: AuditedTimeEntry[] }): ReactElement {
  const text = useHoursText();
  const lines = entries
    .toSorted((a, b) => a.day.localeCompare(b.day) || a.project.localeCompare(b.project))
    .map(({ day, project, projectId, minutes, note }) =>
      [text.day(day), projectId ? `${project} #${projectId}` : project, text.hours(minutes), note]
        .filter(Boolean)
        .join(' · '),
    );
  return <span style={{ whiteSpace: 'pre-line' }}>{lines.join('\n')}</span>;
}
