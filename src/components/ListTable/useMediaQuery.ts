import { useMemo, useSyncExternalStore } from 'react';

/** Unlike antd's `useBreakpoint`, it knows the answer in the first render, which saves rendering a table twice. */
export function useMediaQuery(query: string): boolean {
  const { subscribe, matches } = useMemo(() => {
    const media = matchMedia(query);
    return {
      matches: () => media.matches,
      subscribe(listener: () => void) {
        media.addEventListener('change', listener);
        return () => media.removeEventListener('change', listener);
      },
    };
  }, [query]);
  return useSyncExternalStore(subscribe, matches);
}
