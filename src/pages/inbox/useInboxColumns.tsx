import type { ProColumns } from '@ant-design/pro-components';
import type { WaitingStep } from '@contract/approvals';
import { Button, Flex, Grid } from 'antd';
import type { ReactElement } from 'react';
import { columnsFor } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import type { InboxPlace } from '@/services/inboxNavigation';
import { StepSummary } from '@/widgets/approvals/StepSummary';
import { TwoLines } from '@/widgets/TwoLines';
import { actions, actionsOn, needsReason } from './actions';
import type { Decisions } from './useDecisions';

const column = columnsFor<WaitingStep>();

interface InboxColumnOptions extends Pick<Decisions, 'ask'> {
  /** Of a row on this page. None for the steps that wait for nobody. */
  placeOf(index: number): InboxPlace | undefined;
}

export function useInboxColumns({ ask, placeOf }: InboxColumnOptions): ProColumns<WaitingStep>[] {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const isNarrow = Grid.useBreakpoint().xl === false;

  function showCard(step: WaitingStep, index: number): ReactElement {
    return (
      <Flex vertical gap="small">
        <StepSummary step={step} link={{ inbox: placeOf(index) }} />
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

  const request = { key: 'request', title: t('inbox.request') };
  if (isNarrow) return [{ ...request, render: (_, step, index) => showCard(step, index) }];

  return [
    { ...request, render: (_, step, index) => <StepSummary isCell step={step} link={{ inbox: placeOf(index) }} /> },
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
