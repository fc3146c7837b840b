import { useRequest } from 'ahooks';
import { requestBlob } from '@/services/client';
import type { Drawing } from './drawing';

export const maxPreviewPages = 30;

interface Pages extends Drawing {
  hasFailed: boolean;
}

type Draw = (file: Blob, maxPages: number) => Promise<Drawing>;

/** For the types that an `img` can't show. Each is large, and loads only when a receipt needs it. */
const drawers: Record<string, () => Promise<Draw>> = {
  'application/pdf': async () => (await import('./drawPdf')).drawPdf,
  'image/heic': async () => (await import('./drawHeic')).drawHeic,
};

/** A receipt as pictures. Of a PDF, only the first page is drawn until the rest is wanted. */
export function usePages(url: string, mediaType: string, wantsAll: boolean): Pages {
  const loadDrawer = drawers[mediaType];

  async function drawPages(maxPages: number): Promise<Drawing | undefined> {
    const [draw, file] = await Promise.all([loadDrawer?.(), requestBlob(url)]);
    return draw?.(file, maxPages);
  }

  // The tile says what went wrong; without a handler ahooks would log the error too.
  const onError = (): void => undefined;
  const first = useRequest(() => drawPages(1), { ready: loadDrawer !== undefined, onError });
  const hasMore = (first.data?.pageCount ?? 0) > 1;
  const all = useRequest(() => drawPages(maxPreviewPages), { ready: wantsAll && hasMore, onError });

  if (!loadDrawer) return { pages: [url], pageCount: 1, hasGaps: false, hasFailed: false };
  const { pages = [], pageCount = 0, hasGaps = false } = all.data ?? first.data ?? {};
  return { pages, pageCount, hasGaps: hasGaps || Boolean(all.error), hasFailed: Boolean(first.error) };
}
