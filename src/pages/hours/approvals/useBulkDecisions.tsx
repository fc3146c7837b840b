import type { Timesheet } from '@contract/hours';
import { requestLimits, textLimits } from '@contract/limits';
import { type ReactElement, type ReactNode, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import type { ListSelection } from '@/components/ListTable';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { BulkDialog } from '@/widgets/BulkDialog';
import { useHoursText } from '@/widgets/useHoursText';
import { WeekSummary } from './WeekSummary';

const decisions = ['approve', 'return'] as const;

interface Batch {
  action: (typeof decisions)[number];
  timesheets: Timesheet[];
  onClose(hasActed: boolean): void;
}

function BatchDialog({ action, timesheets, onClose }: Batch): ReactElement {
  const t = useTranslate();
  const text = useHoursText();
  const count = timesheets.length;
  const reason = {
    label: t('hours.reason'),
    requiredMessage: t('hours.reason.required'),
    maxLength: textLimits.comment,
  };

  return (
    <BulkDialog
      title={t(`hours.bulk.${action}.title`, { count })}
      okText={t(`hours.bulk.${action}`, { count })}
      rows={timesheets}
      labelOf={text.timesheet}
      renderRow={(timesheet) => <WeekSummary timesheet={timesheet} />}
      input={action === 'return' ? reason : undefined}
      act={(entries) => {
        const items = entries.map(({ row: { id, version }, text: comment }) => ({ id, version, comment }));
        return api('POST /hours/bulk', { body: { action, items } });
      }}
      onClose={onClose}
    />
  );
}

export function useBulkDecisions(): { selection: ListSelection<Timesheet>; dialog: ReactNode } {
  const t = useTranslate();
  const text = useHoursText();
  const [batch, setBatch] = useState<Batch>();

  function actions(timesheets: Timesheet[], clear: () => void): ReactNode {
    function onClose(hasActed: boolean): void {
      setBatch(undefined);
      if (hasActed) clear();
    }
    const isTooMany = timesheets.length > requestLimits.bulkRecords;
    return decisions.map((action) => (
      <ActionButton
        key={action}
        size="small"
        type={action === 'approve' ? 'primary' : 'default'}
        disabledReason={isTooMany ? t('bulk.tooMany', { count: requestLimits.bulkRecords }) : undefined}
        onClick={() => setBatch({ action, timesheets, onClose })}
      >
        {t(`hours.bulk.${action}`, { count: timesheets.length })}
      </ActionButton>
    ));
  }

  return { selection: { labelOf: text.timesheet, actions }, dialog: batch && <BatchDialog {...batch} /> };
}
