import type { ReactElement } from 'react';
import { useInbox } from '@/hooks/useInbox';
import { useTranslate } from '@/locales/useTranslate';
import { StepSummary } from '@/widgets/approvals/StepSummary';
import { ListCard, rowsPerCard } from '@/widgets/summaries/ListCard';
import { RecordRow, RecordRows } from '@/widgets/summaries/RecordRows';

export function InboxCard(): ReactElement {
  const t = useTranslate();
  return (
    <ListCard title={t('menu.inbox')} from={useInbox(rowsPerCard)} listPath="/inbox" emptyText={t('inbox.empty')}>
      {(steps) => (
        <RecordRows>
          {steps.map((step, index) => (
            <RecordRow key={step.id}>
              <StepSummary step={step} link={{ inbox: { position: index + 1 } }} />
            </RecordRow>
          ))}
        </RecordRows>
      )}
    </ListCard>
  );
}
