import type { WaitingStep } from '@contract/approvals';
import { requestLimits } from '@contract/limits';
import { type ReactNode, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import type { ListSelection } from '@/components/ListTable';
import { useTranslate } from '@/locales/useTranslate';
import { lazyDialog } from '@/widgets/lazyDialog';
import { type Action, actions, actionsOn, labelOf, needsReason } from './actions';

const BatchDialog = lazyDialog(async () => (await import('./BatchDialog')).BatchDialog);
const StepDialog = lazyDialog(async () => (await import('./StepDialog')).StepDialog);

export interface Decisions {
  ask(step: WaitingStep, action: Action): void;
  selection: ListSelection<WaitingStep>;
  /** Render it once, outside the rows: it has to outlast a row that leaves the list. */
  dialog: ReactNode;
}

export function useDecisions(): Decisions {
  const t = useTranslate();
  const [dialog, setDialog] = useState<ReactNode>();
  // A selection keeps its rows when they leave the page, so it has to be told of one that was decided by itself.
  const [decided, setDecided] = useState<WaitingStep>();

  function closer(afterActing: () => void): (hasActed: boolean) => void {
    return (hasActed) => {
      setDialog(undefined);
      if (hasActed) afterActing();
    };
  }

  function bulkButtons(selected: WaitingStep[], clear: () => void): ReactNode {
    return actions.map((action) => {
      const steps = selected.filter((step) => actionsOn(step).includes(action));
      const isTooMany = steps.length > requestLimits.bulkRecords;
      return (
        steps.length > 0 && (
          <ActionButton
            key={action}
            size="small"
            type={steps.length === selected.length && !needsReason(action) ? 'primary' : 'default'}
            disabledReason={isTooMany ? t('bulk.tooMany', { count: requestLimits.bulkRecords }) : undefined}
            onClick={() => setDialog(<BatchDialog steps={steps} action={action} onClose={closer(clear)} />)}
          >
            {t('inbox.bulk', { action: t(`inbox.${action}`), count: steps.length })}
          </ActionButton>
        )
      );
    });
  }

  return {
    ask: (step, action) =>
      setDialog(<StepDialog step={step} action={action} onClose={closer(() => setDecided(step))} />),
    selection: {
      labelOf,
      disabledReason: ({ id }) => (id === decided?.id ? t('bulk.done') : undefined),
      actions: bulkButtons,
    },
    dialog,
  };
}
