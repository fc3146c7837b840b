import type { ReactElement } from 'react';
import { useInbox } from '@/hooks/useInbox';
import { useTranslate } from '@/locales/useTranslate';
import { StepSummary } from '@/widgets/approvals/StepSummary';
import { HomeCard } from './HomeCard';
import styles from './home.module.css';

export function InboxCard(): ReactElement {
  const t = useTranslate();
  return (
    <HomeCard title={t('menu.inbox')} from={useInbox(5)} listPath="/inbox" emptyText={t('inbox.empty')}>
      {(steps) => (
        <ul className={styles.records}>
          {steps.map((step, index) => (
            <li key={step.id}>
              <StepSummary step={step} link={{ inbox: { position: index + 1 } }} />
            </li>
          ))}
        </ul>
      )}
    </HomeCard>
  );
}
