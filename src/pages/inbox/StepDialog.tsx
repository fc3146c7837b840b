import type { WaitingStep } from '@contract/approvals';
import { successCode } from '@contract/errors';
import { Alert, App } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ActionDialog } from '@/widgets/ActionDialog';
import { CommentItem } from '@/widgets/approvals/CommentItem';
import { StepSummary } from '@/widgets/approvals/StepSummary';
import { type Action, decide, needsReason } from './actions';

interface StepDialogProps {
  step: WaitingStep;
  action: Action;
  onClose(hasActed: boolean): void;
}

/** Even an approval asks first: the next row moves up under the pointer, where a second click would approve it. */
export function StepDialog({ step, action, onClose }: StepDialogProps): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();
  const warnings = [...step.warnings, ...(step.isResubmitted ? [t('inbox.resubmitted.check')] : [])];

  async function act({ comment }: { comment?: string }): Promise<void> {
    const [result] = await decide(action, [{ id: step.id, comment }]);
    if (result?.code !== successCode) throw new Error(result?.message);
    message.success(t(`inbox.${action}.done`, { title: step.title }));
    onClose(true);
  }

  return (
    <ActionDialog
      title={t(`inbox.${action}.title`, { count: 1 })}
      okText={t(`inbox.${action}`)}
      isDangerous={action === 'refuse'}
      context={
        <>
          <StepSummary step={step} />
          {warnings.map((warning) => (
            <Alert key={warning} showIcon type="warning" title={warning} />
          ))}
        </>
      }
      act={act}
      onClose={() => onClose(false)}
    >
      <CommentItem isReason={needsReason(action)} />
    </ActionDialog>
  );
}
