import type { PaymentStatus } from '@contract/choices';
import type { PaymentDetail, PaymentRound } from '@contract/payments';
import { Card } from 'antd';
import type { ReactElement } from 'react';
import { orEmptyMark } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { Comparison } from '@/widgets/Comparison';
import styles from './rounds.module.css';
import { showSubmission } from './showSubmission';

/** The statuses in which the request can still be approved or paid. */
const undecided: PaymentStatus[] = ['review', 'approval', 'approved'];

interface ChangesProps {
  paymentId: number;
  /** Of `later`, from 1. */
  number: number;
  earlier: PaymentRound;
  later: PaymentRound;
}

function Changes({ paymentId, number, earlier, later }: ChangesProps): ReactElement {
  const t = useTranslate();
  if (later.changed.length === 0) return <p>{t('payments.changes.none', { number })}</p>;

  const show = (round: PaymentRound, other: PaymentRound, mark: string): ReturnType<typeof showSubmission> =>
    showSubmission(round.submitted, { paymentId, against: { receipts: other.submitted.receipts, mark } });
  const before = show(earlier, later, t('payments.changes.removed'));
  const after = show(later, earlier, t('payments.changes.added'));
  return (
    <Comparison
      left={t('payments.round', { number: number - 1 })}
      right={t('payments.round', { number })}
      rows={later.changed.map((field) => ({
        label: t(`payments.field.${field}`),
        left: orEmptyMark(before[field]),
        right: orEmptyMark(after[field]),
        isChanged: true,
      }))}
    />
  );
}

/** It covers every return, newest first: an approver may not have seen the round before this one. */
export function ChangesCard({ payment: { id, status, rounds } }: { payment: PaymentDetail }): ReactElement | null {
  const title = useTranslate()('payments.changes');
  if (rounds.length < 2 || !undecided.includes(status)) return null;
  const changes = rounds.map((later, index) => {
    const earlier = rounds[index - 1];
    return earlier && <Changes key={later.id} paymentId={id} number={index + 1} earlier={earlier} later={later} />;
  });
  return (
    <Card role="region" aria-label={title} title={title} className={styles.changes}>
      {changes.reverse()}
    </Card>
  );
}
