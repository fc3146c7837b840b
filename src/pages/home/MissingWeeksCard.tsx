import { history } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ListCard, rowsPerCard } from '@/widgets/summaries/ListCard';
import { WeekRows } from '@/widgets/summaries/WeekRows';
import { useMissingWeeks } from '@/widgets/useMissingWeeks';

export function MissingWeeksCard(): ReactElement {
  const t = useTranslate();
  return (
    <ListCard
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
      {(timesheets) => <WeekRows timesheets={timesheets.slice(0, rowsPerCard)} />}
    </ListCard>
  );
}
