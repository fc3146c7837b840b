import { useEventListener } from 'ahooks';
import { basePath, withBase } from '@/services/basePath';
import { prefetch } from './prefetch';

/** Fetches a link's code as soon as the link is pointed at or focused. */
export function Prefetcher(): null {
  useEventListener(['pointerover', 'focusin'], ({ target }: Event) => {
    const link = target instanceof Element && target.closest('a');
    const leadsToPage = link instanceof HTMLAnchorElement && link.href.startsWith(location.origin + withBase('/'));
    if (leadsToPage) void prefetch(link.pathname.slice(basePath.length));
  });

  return null;
}
