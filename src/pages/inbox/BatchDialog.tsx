import type { WaitingStep } from '@contract/approvals';
import { textLimits } from '@contract/limits';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { StepSummary } from '@/widgets/approvals/StepSummary';
import { BulkDialog } from '@/widgets/BulkDialog';
import { type Action, decide, labelOf, needsReason } from './actions';

interface BatchDialogProps {
  steps: WaitingStep[];
  action: Action;
  onClose(hasActed: boolean): void;
}

export function BatchDialog({ steps, action, onClose }: BatchDialogProps): ReactElement {
  const t = useTranslate();
  const count = steps.length;
  const reason = {
    label: t('approvals.reason'),
    requiredMessage: t('approvals.reason.required'),
    maxLength: textLimits.comment,
  };

  return (
    <BulkDialog
      title={t(`inbox.${action}.title`, { count })}
      okText={t('inbox.bulk', { action: t(`inbox.${action}`), count })}
      rows={steps}
      labelOf={labelOf}
      renderRow={(step) => <StepSummary step={step} />}
      input={needsReason(action) ? reason : undefined}
      act={(entries) =>
        decide(
          action,
          entries.map(({ row, text }) => ({ id: row.id, comment: text })),
        )
      }
      onClose={onClose}
    />
  );
}
