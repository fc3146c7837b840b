import { useEventListener, useMount } from 'ahooks';
import { basePath, currentPath, withBase } from '@/services/basePath';
import { wasSignedIn } from '@/services/session';
import { usePrefetch } from './usePrefetch';

/** Fetches the first page's code alongside the session, and a link's as soon as it is pointed at or focused. */
export function Prefetcher(): null {
  const prefetch = usePrefetch();

  useMount(() => {
    // Anybody else is likely on their way to the sign-in page, which this would slow.
    if (wasSignedIn()) prefetch(currentPath());
  });

  useEventListener(['pointerover', 'focusin'], ({ target }: Event) => {
    const link = target instanceof Element && target.closest('a');
    const leadsToPage = link instanceof HTMLAnchorElement && link.href.startsWith(location.origin + withBase('/'));
    if (leadsToPage) prefetch(link.pathname.slice(basePath.length));
  });

  return null;
}
