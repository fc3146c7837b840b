import type { Timesheet } from '@contract/hours';
import { useUpdateEffect } from 'ahooks';
import { memo, type ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { ChainCard } from '@/widgets/approvals/ChainCard';
import { StuckNotice } from '@/widgets/approvals/StuckNotice';
import { TimelineCard } from '@/widgets/approvals/TimelineCard';
import { Loaded } from '@/widgets/Loaded';
import { useSheetChanges } from './useSheets';
import type { WeekSheet } from './WeekSheet';
import styles from './week.module.css';

const Cards = memo(function Cards({ id, status }: Pick<Timesheet, 'id' | 'status'>): ReactElement {
  const request = { type: 'timesheets', id } as const;
  const live = useApiQuery(
    'GET /approvals/:type/:id',
    { params: request },
    // While the week is being corrected, each cell's save would load the timeline again.
    { fresh: true, ...(status === 'returned' && { meta: { topics: ['inbox'] } }) },
  );
  useUpdateEffect(() => void live.refetch(), [status]);

  return (
    <Loaded from={live}>
      {(approval) => (
        <>
          <StuckNotice approval={approval} />
          <div className={styles.approval}>
            <ChainCard request={request} approval={approval} />
            <TimelineCard request={request} approval={approval} />
          </div>
        </>
      )}
    </Loaded>
  );
});

/** The chain and the timeline of a week that has been submitted. */
export function WeekApproval({ sheet }: { sheet: WeekSheet }): ReactElement | null {
  useSheetChanges(sheet);
  const { id, status } = sheet.saved;
  return status === 'open' ? null : <Cards id={id} status={status} />;
}
