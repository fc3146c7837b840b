import type { Timesheet } from '@contract/hours';
import { history } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { TwoLines } from '@/widgets/TwoLines';
import { useHoursText } from '@/widgets/useHoursText';
import { useMissingWeeks, useWaitingWeeks } from '@/widgets/useWeeksToDo';
import { WeekLink } from '@/widgets/WeekLink';
import { WeekStatus } from '@/widgets/WeekStatus';
import { HomeCard } from './HomeCard';
import styles from './home.module.css';

const pageSize = 5;

function WeekRows({ timesheets }: { timesheets: Timesheet[] }): ReactElement {
  const me = useMe();
  const text = useHoursText();
  return (
    <ul className={styles.records}>
      {timesheets.map((timesheet) => {
        const { person, week, minutes, status, comment } = timesheet;
        const title = person.id === me.id ? text.week(week) : text.timesheet(timesheet);
        return (
          <li key={`${person.id} ${week.start}`}>
            <TwoLines text={title} details={[text.dates(week), comment].filter(Boolean).join(' · ')}>
              <WeekLink to={timesheet}>{title}</WeekLink>
            </TwoLines>
            <div className={styles.standing}>
              <span>{text.hours(minutes)}</span>
              <div>
                <WeekStatus status={status} />
              </div>
            </div>
          </li>
        );
      })}
    </ul>
  );
}

export function MissingWeeksCard(): ReactElement {
  const t = useTranslate();
  return (
    <HomeCard
      title={t('hours.missing')}
      from={useMissingWeeks()}
      listPath="/hours"
      emptyText={t('home.missingWeeks.empty')}
      action={
        <Button size="small" onClick={() => history.push('/hours')}>
          {t('home.recordHours')}
        </Button>
      }
    >
      {(timesheets) => <WeekRows timesheets={timesheets.slice(0, pageSize)} />}
    </HomeCard>
  );
}

export function WaitingWeeksCard(): ReactElement {
  const t = useTranslate();
  return (
    <HomeCard
      title={t('menu.hoursApproval')}
      from={useWaitingWeeks(pageSize)}
      listPath="/hours/approvals"
      emptyText={t('hours.waiting.empty')}
    >
      {(timesheets) => <WeekRows timesheets={timesheets} />}
    </HomeCard>
  );
}
