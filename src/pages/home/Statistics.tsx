import { StatisticCard } from '@ant-design/pro-components';
import { todayIn, weekOf } from '@contract/weeks';
import { Access, Link, useAccess } from '@umijs/max';
import type { ReactElement } from 'react';
import { emptyMark } from '@/components/columns';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useInbox } from '@/hooks/useInbox';
import { useMe } from '@/hooks/useMe';
import { usePaymentsToDo } from '@/hooks/usePaymentsToDo';
import { useTranslate } from '@/locales/useTranslate';
import { rowsPerCard } from '@/widgets/summaries/ListCard';
import { useHoursText } from '@/widgets/useHoursText';
import { useMissingWeeks } from '@/widgets/useMissingWeeks';
import styles from './home.module.css';

function Figure({ title, value, to }: { title: string; value: number | string | undefined; to: string }): ReactElement {
  return (
    <Link to={to}>
      <StatisticCard hoverable statistic={{ title, value: value ?? emptyMark }} />
    </Link>
  );
}

function Waiting(): ReactElement {
  const t = useTranslate();
  return <Figure title={t('home.figure.waiting')} value={useInbox(rowsPerCard).data?.total} to="/inbox" />;
}

function PaymentsToDo(): ReactElement {
  const t = useTranslate();
  const title = t(useAccess().canProcessPayments ? 'home.figure.toPay' : 'home.figure.toCorrect');
  return <Figure title={title} value={usePaymentsToDo(rowsPerCard).data?.total} to="/payments?view=toDo" />;
}

function Hours(): ReactElement {
  const t = useTranslate();
  const text = useHoursText();
  const { id, company } = useMe();
  const params = { personId: id, day: weekOf(todayIn(company.timeZone)).start };
  const { data: week } = useApiQuery('GET /hours/:personId/weeks/:day', { params });
  return (
    <>
      <Figure title={t('home.figure.hours')} value={week && text.hours(week.minutes)} to="/hours" />
      <Figure title={t('home.figure.missingWeeks')} value={useMissingWeeks().data?.total} to="/hours" />
    </>
  );
}

/** The counts share their queries with the cards below, which also show any failure to load them. */
export function Statistics(): ReactElement {
  const { canReadRequests, canReadPayments, canWriteHours } = useAccess();
  return (
    <div className={styles.statistics}>
      <Access accessible={canReadRequests}>
        <Waiting />
      </Access>
      <Access accessible={canReadPayments}>
        <PaymentsToDo />
      </Access>
      <Access accessible={canWriteHours}>
        <Hours />
      </Access>
    </div>
  );
}
