import type { WaitingStep } from '@contract/approvals';
import { Button, Flex } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { InboxPlace } from '@/services/inboxNavigation';
import { StepSummary } from '@/widgets/approvals/StepSummary';
import { actionsOn, needsReason } from './actions';
import type { Decisions } from './useDecisions';

interface StepCardProps extends Pick<Decisions, 'ask'> {
  step: WaitingStep;
  place: InboxPlace | undefined;
}

/** A waiting step on a phone, with its decisions as full-size buttons. */
export function StepCard({ step, place, ask }: StepCardProps): ReactElement {
  const t = useTranslate();
  return (
    <Flex vertical gap="small">
      <StepSummary step={step} link={{ inbox: place }} />
      <Flex wrap gap="small" justify="end">
        {actionsOn(step)
          .reverse()
          .map((action) => (
            <Button key={action} type={needsReason(action) ? 'default' : 'primary'} onClick={() => ask(step, action)}>
              {t(`inbox.${action}`)}
            </Button>
          ))}
      </Flex>
    </Flex>
  );
}
