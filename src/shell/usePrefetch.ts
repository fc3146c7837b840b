import { matchRoutes, useAppData } from '@umijs/max';
import { useCallback } from 'react';

/** Umi keeps a route's `import()` nowhere but inside React's `lazy`, and its own prefetching reaches in here too. */
interface LazyComponent {
  _payload?: { _result?: unknown };
  _init?(payload: unknown): unknown;
}

/** Rendering the component would make it remember a failure. Calling its loader leaves it free to try again. */
async function fetchCode(component: LazyComponent | undefined): Promise<void> {
  const load = component?._payload?._result;
  if (typeof load !== 'function') return;
  await load();
  // Until `lazy` has seen the code, its first render suspends. React then shows the page up to 300 ms late, and starts
  // rendering it over whenever a reply updates the shell. Like a render, this throws the promise that it waits for.
  component?._init?.(component._payload);
}

/**
 * Starts to fetch all the code that a route's address needs, at once: the layout's, the shell's and the page's.
 * A failure is left for the visit to meet, if there is one.
 */
export function usePrefetch(): (address: string) => void {
  const { routes, clientRoutes, routeComponents } = useAppData();

  return useCallback(
    function prefetch(address: string): void {
      const ids = (matchRoutes(clientRoutes, address) ?? []).map(({ route }) => (route as { id: string }).id);
      const redirect = ids.map((id) => routes[id]?.redirect).find(Boolean);
      if (redirect) prefetch(redirect);
      const isInLayout = ids.length > 1;
      Promise.allSettled([isInLayout && import('@/shell'), ...ids.map((id) => fetchCode(routeComponents[id]))]);
    },
    [routes, clientRoutes, routeComponents],
  );
}
