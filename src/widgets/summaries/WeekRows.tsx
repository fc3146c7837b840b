import type { Timesheet } from '@contract/hours';
import type { ReactElement } from 'react';
import { TwoLines } from '../TwoLines';
import { useHoursText } from '../useHoursText';
import { WeekLink } from '../WeekLink';
import { WeekStatus } from '../WeekStatus';
import { RecordRow, RecordRows } from './RecordRows';

export function WeekRows({ timesheets }: { timesheets: Timesheet[] }): ReactElement {
  const text = useHoursText();
  return (
    <RecordRows>
      {timesheets.map((timesheet) => {
        const { week, minutes, status, comment } = timesheet;
        const title = text.week(week);
        return (
          <RecordRow key={week.start} figure={text.hours(minutes)} status={<WeekStatus status={status} />}>
            <TwoLines text={title} details={[text.dates(week), comment].filter(Boolean).join(' · ')}>
              <WeekLink to={timesheet}>{title}</WeekLink>
            </TwoLines>
          </RecordRow>
        );
      })}
    </RecordRows>
  );
}
