import { ProForm } from '@ant-design/pro-components';
import type { ChainStep } from '@contract/approvals';
import type { Intervention } from '@contract/choices';
import { App } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { openNextInInbox } from '@/services/inboxNavigation';
import { ActionDialog } from '../ActionDialog';
import { PersonSelect } from '../PersonSelect';
import { ProFormSelect } from '../proFields';
import { CommentItem } from './CommentItem';
import type { RequestKey } from './types';
import { useApproverName } from './useApproverName';

export interface InterventionDialogProps {
  request: RequestKey;
  chain: ChainStep[];
  intervention: Exclude<Intervention, 'nudge'>;
  onClose(): void;
}

interface Values {
  /** Only for reassign. */
  stepId: number;
  personId: number;
  comment: string;
}

const routes = {
  addApprover: 'POST /approvals/:type/:id/approvers',
  copy: 'POST /approvals/:type/:id/copies',
  reassign: 'POST /approvals/:type/:id/reassign',
} as const;

/** Asks for the person to add, copy or reassign to. */
export function InterventionDialog({ request, chain, intervention, onClose }: InterventionDialogProps): ReactElement {
  const t = useTranslate();
  const nameOf = useApproverName();
  const { message } = App.useApp();
  const isReassign = intervention === 'reassign';
  const steps = chain.flatMap((step, index) =>
    step.state === 'approved' ? [] : { value: step.id, label: `${index + 1}. ${nameOf(step)}` },
  );

  async function intervene(body: Values): Promise<void> {
    await api(routes[intervention], { params: request, body });
    message.success(t(`approvals.${intervention}.done`));
    onClose();
    if (intervention === 'addApprover') await openNextInInbox();
  }

  return (
    <ActionDialog<Values>
      title={t(`approvals.${intervention}.title`)}
      okText={t(`approvals.${intervention}`)}
      context={<span>{t(`approvals.${intervention}.effect`)}</span>}
      initialValues={{ stepId: steps[0]?.value }}
      act={intervene}
      onClose={onClose}
    >
      {isReassign && <ProFormSelect name="stepId" label={t('approvals.step')} options={steps} />}
      <ProForm.Item
        name="personId"
        label={t('approvals.person')}
        rules={[{ required: true, message: t('approvals.person.required') }]}
      >
        <PersonSelect />
      </ProForm.Item>
      <CommentItem isReason={isReassign} />
    </ActionDialog>
  );
}
