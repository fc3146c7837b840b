import { Navigate, Outlet, useAccess, useLocation, useModel, useRouteProps } from '@umijs/max';
import type { ReactElement } from 'react';
import type { AccessFlag } from '@/access';
import { LoadFailure } from '@/components/LoadFailure';
import { loginPath } from '@/services/session';
import { DeadEnd } from '@/widgets/DeadEnd';
import { CrashBoundary } from './CrashBoundary';
import { SessionKeeper } from './SessionKeeper';

function GuardedPage(): ReactElement {
  const access = useAccess();
  const route = useRouteProps() as { access: AccessFlag; children?: unknown[] };
  const isMenuGroup = Boolean(route.children?.length);
  if (isMenuGroup) return <DeadEnd status={404} />;
  return access[route.access] ? <Outlet /> : <DeadEnd status={403} />;
}

/** Stands between the layout and every page: it asks for a sign-in, checks access, and keeps the session current. */
export function PageFrame(): ReactElement {
  const { initialState, error, refresh } = useModel('@@initialState');
  const { pathname, search, hash } = useLocation();

  if (!initialState) return <LoadFailure error={error} onRetry={refresh} />;
  if (!initialState.me) {
    return <Navigate replace to={`${loginPath}?${new URLSearchParams({ redirect: pathname + search + hash })}`} />;
  }
  return (
    <>
      <SessionKeeper />
      <CrashBoundary key={pathname}>
        <GuardedPage />
      </CrashBoundary>
    </>
  );
}
