import type { Timesheet } from '@contract/hours';
import { history } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { TwoLines } from '@/widgets/TwoLines';
import { useHoursText } from '@/widgets/useHoursText';
import { useMissingWeeks } from '@/widgets/useMissingWeeks';
import { WeekLink } from '@/widgets/WeekLink';
import { WeekStatus } from '@/widgets/WeekStatus';
import { HomeCard } from './HomeCard';
import styles from './home.module.css';

const pageSize = 5;

function WeekRows({ timesheets }: { timesheets: Timesheet[] }): ReactElement {
  const text = useHoursText();
  return (
    <ul className={styles.records}>
      {timesheets.map((timesheet) => {
        const { week, minutes, status, comment } = timesheet;
        const title = text.week(week);
        return (
          <li key={week.start}>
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
