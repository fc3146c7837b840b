import { Outlet, useAccess, useLocation, useModel, useRouteProps } from '@umijs/max';
import type { ReactElement } from 'react';
import type { AccessFlag } from '@/access';
import { LoadFailure } from '@/components/LoadFailure';
import { useSignals } from '@/hooks/useSignals';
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
  useSignals(['everything'], refresh);
  return (
    <>
      <LoadFailure error={error} onRetry={refresh} />
      <OutageNotice after={error} />
    </>
  );
}

/** Stands between the layout and every page: it checks access, and keeps the session current. */
export function PageFrame(): ReactElement {
  const { initialState } = useModel('@@initialState');
  const { pathname } = useLocation();

  if (!initialState) return <FailedStart />;
  return (
    <>
      <SessionKeeper />
      <OutageNotice />
      <CrashBoundary key={pathname}>
        <GuardedPage />
      </CrashBoundary>
    </>
  );
}
