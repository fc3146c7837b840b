import { history } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { useWaitingWeeks } from '@/widgets/useWeeksToDo';

export function ApprovalsButton(): ReactElement {
  const t = useTranslate();
  const count = useWaitingWeeks(1).data?.total;
  return (
    <Button onClick={() => history.push('/hours/approvals')}>
      {count ? t('hours.waiting.count', { count }) : t('menu.hoursApproval')}
    </Button>
  );
}
