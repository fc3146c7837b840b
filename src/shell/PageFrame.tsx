import { useIntl, useModel } from '@umijs/max';
import { useUpdateEffect } from 'ahooks';
import type { ReactElement } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { resetCache } from '@/services/cache/queryClient';
import { OutageNotice } from './OutageNotice';
import { SessionKeeper } from './SessionKeeper';
import { Pages } from './tabs/Pages';
import { useBackClosesDialog } from './useBackClosesDialog';

/** The session couldn't be loaded, so there is no page yet. */
function FailedStart(): ReactElement {
  const { error, refresh } = useModel('@@initialState');
  return (
    <>
      <LoadFailure error={error} onRetry={refresh} />
      <OutageNotice after={error} onOver={refresh} />
    </>
  );
}

/** Stands between the layout and the pages, and keeps the session current. */
export function PageFrame(): ReactElement {
  const { initialState } = useModel('@@initialState');
  useBackClosesDialog();
  // The server words some replies, and all errors.
  useUpdateEffect(() => resetCache('own'), [useIntl().locale]);

  if (!initialState) return <FailedStart />;
  return (
    <>
      <SessionKeeper />
      <OutageNotice onOver={() => resetCache('event')} />
      <Pages />
    </>
  );
}
