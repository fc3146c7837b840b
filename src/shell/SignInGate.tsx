import { Navigate, useLocation, useModel } from '@umijs/max';
import { type ReactNode, useEffect } from 'react';
import { loginPath } from '@/services/session';
import { usePrefetch } from './usePrefetch';

/** Stands outside the layout, so that somebody who has yet to sign in doesn't wait for its code. */
export function SignInGate({ children }: { children: ReactNode }): ReactNode {
  const { initialState } = useModel('@@initialState');
  const { pathname, search, hash } = useLocation();
  const prefetch = usePrefetch();
  const isSignedIn = Boolean(initialState?.me);

  useEffect(() => {
    // Left to itself, the layout would load, then ask for the shell, and that for the page.
    if (isSignedIn) prefetch(pathname);
  }, [isSignedIn, prefetch, pathname]);

  // Without an answer from the server, it is for the page's frame to say so.
  if (isSignedIn || !initialState) return children;
  return <Navigate replace to={`${loginPath}?${new URLSearchParams({ redirect: pathname + search + hash })}`} />;
}
