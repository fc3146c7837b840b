import { Outlet, useAccess, useIntl, useLocation, useModel, useRouteProps } from '@umijs/max';
import { useUpdateEffect } from 'ahooks';
import type { ReactElement } from 'react';
import type { AccessFlag } from '@/access';
import { LoadFailure } from '@/components/LoadFailure';
import { resetCache } from '@/services/cache/queryClient';
import { DeadEnd } from '@/widgets/DeadEnd';
import { CrashBoundary } from './CrashBoundary';
import { OutageNotice } from './OutageNotice';
import { SessionKeeper } from './SessionKeeper';

function GuardedPage(): ReactElement {
  const access = useAccess();
  const route = useRouteProps() as { access: AccessFlag; children?: unknown[] };
  const isMenuGroup = Boolean(route.children?.length);
  if (isMenuGroup) return <DeadEnd status={404} />;
  return access[route.access] ? <Outlet /> : <DeadEnd status={403} />;
}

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

/** Stands between the layout and every page: it checks access, and keeps the session current. */
export function PageFrame(): ReactElement {
  const { initialState } = useModel('@@initialState');
  const { pathname } = useLocation();
  // The server words some replies, and all errors.
  useUpdateEffect(() => resetCache('own'), [useIntl().locale]);

  if (!initialState) return <FailedStart />;
  return (
    <>
      <SessionKeeper />
      <OutageNotice onOver={() => resetCache('event')} />
      <CrashBoundary key={pathname}>
        <GuardedPage />
      </CrashBoundary>
    </>
  );
}
