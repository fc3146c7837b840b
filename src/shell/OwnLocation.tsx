import { type ReactElement, type ReactNode, useMemo } from 'react';
import { type NavigationType, UNSAFE_LocationContext, UNSAFE_RouteContext } from 'react-router';

const noParentRoute = { outlet: null, matches: [] };

interface OwnLocationProps {
  pathname: string;
  search?: string;
  hash?: string;
  children: ReactNode;
}

/**
 * Gives its children a router location of their own, so that they render again only when that one changes. The router
 * allows no second `<Router>`, and its `location` prop doesn't reach `useLocation` in the version that Umi pins.
 */
export function OwnLocation({ pathname, search = '', hash = '', children }: OwnLocationProps): ReactElement {
  const value = useMemo(
    () => ({
      location: { pathname, search, hash, state: null, key: pathname + search },
      navigationType: 'POP' as NavigationType,
    }),
    [pathname, search, hash],
  );
  return (
    <UNSAFE_LocationContext value={value}>
      <UNSAFE_RouteContext value={noParentRoute}>{children}</UNSAFE_RouteContext>
    </UNSAFE_LocationContext>
  );
}
