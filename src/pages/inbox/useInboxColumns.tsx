import type { ProColumns } from '@ant-design/pro-components';
import type { WaitingStep } from '@contract/approvals';
import { columnsFor } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import type { InboxPlace } from '@/services/inboxNavigation';
import { StepSummary } from '@/widgets/approvals/StepSummary';
import { TwoLines } from '@/widgets/TwoLines';
import { actions, actionsOn } from './actions';
import type { Decisions } from './useDecisions';

const column = columnsFor<WaitingStep>();

interface InboxColumnOptions extends Pick<Decisions, 'ask'> {
  /** Of a row on this page. None for the steps that wait for nobody. */
  placeOf(index: number): InboxPlace | undefined;
}

export function useInboxColumns({ ask, placeOf }: InboxColumnOptions): ProColumns<WaitingStep>[] {
  const t = useTranslate();
  const { timeZone } = useMe().company;

  return [
    {
      key: 'request',
      title: t('inbox.request'),
      render: (_, step, index) => <StepSummary isCell step={step} link={{ inbox: placeOf(index) }} />,
    },
    column.custom('figure', { title: t('inbox.figure'), width: 160, align: 'right', format: (figure) => figure }),
    column.custom('requester', {
      title: t('inbox.requester'),
      width: 180,
      format: ({ name, staffNumber, department }) => (
        <TwoLines text={name} details={[staffNumber, department?.name].filter(Boolean).join(' · ')} />
      ),
    }),
    column.dateTime('submittedAt', { title: t('inbox.submittedAt'), timeZone, width: 180 }),
    column.actions({
      title: t('common.actions'),
      width: 200,
      actions: actions.map((action) => ({
        key: action,
        label: t(`inbox.${action}`),
        allowed: (step) => actionsOn(step).includes(action),
        onClick: (step) => ask(step, action),
      })),
    }),
  ];
}
