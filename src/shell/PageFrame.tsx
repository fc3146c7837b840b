import { Navigate, Outlet, useAccess, useLocation, useModel, useRouteProps } from '@umijs/max';
import type { ReactElement } from 'react';
import type { AccessFlag } from '@/access';
import { LoadFailure } from '@/components/LoadFailure';
import { useSignals } from '@/hooks/useSignals';
import { loginPath } from '@/services/session';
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

/** Stands between the layout and every page: it asks for a sign-in, checks access, and keeps the session current. */
export function PageFrame(): ReactElement {
  const { initialState } = useModel('@@initialState');
  const { pathname, search, hash } = useLocation();

  if (!initialState) return <FailedStart />;
  if (!initialState.me) {
    return <Navigate replace to={`${loginPath}?${new URLSearchParams({ redirect: pathname + search + hash })}`} />;
  }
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
