import { Navigate, useLocation, useModel } from '@umijs/max';
import { type ReactNode, useEffect } from 'react';
import { loginPath } from '@/services/session';
import { prefetch } from './prefetch';

/** Stands outside the layout, so that somebody who has yet to sign in doesn't wait for its code. */
export function SignInGate({ children }: { children: ReactNode }): ReactNode {
  const { initialState } = useModel('@@initialState');
  const { pathname, search, hash } = useLocation();
  const isSignedIn = Boolean(initialState?.me);

  useEffect(() => {
    // Left to itself, the shell would load, then ask for the layout, and that for the page.
    if (isSignedIn) void prefetch(pathname);
  }, [isSignedIn, pathname]);

  // Without an answer from the server, it is for the page's frame to say so.
  if (isSignedIn || !initialState) return children;
  return <Navigate replace to={`${loginPath}?${new URLSearchParams({ redirect: pathname + search + hash })}`} />;
}
