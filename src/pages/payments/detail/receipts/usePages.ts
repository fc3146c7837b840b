import { useRequest } from 'ahooks';
import { requestBlob } from '@/services/client';
import type { DrawnPdf } from './drawPdf';

export const maxPreviewPages = 30;

interface Pages extends DrawnPdf {
  hasFailed: boolean;
}

/** A receipt as pictures. Of a PDF, only the first page is drawn until the rest is wanted. */
export function usePages(url: string, mediaType: string, wantsAll: boolean): Pages {
  const isPdf = mediaType === 'application/pdf';

  async function draw(maxPages: number): Promise<DrawnPdf> {
    const [{ drawPdf }, file] = await Promise.all([import('./drawPdf'), requestBlob(url)]);
    return drawPdf(file, maxPages);
  }

  // The tile says that there is no preview; without a handler ahooks would log the error too.
  const onError = (): void => undefined;
  const first = useRequest(() => draw(1), { ready: isPdf, onError });
  const hasMore = (first.data?.pageCount ?? 0) > 1;
  const all = useRequest(() => draw(maxPreviewPages), { ready: wantsAll && hasMore, onError });

  if (!isPdf) return { pages: [url], pageCount: 1, hasFailed: false };
  return { pages: [], pageCount: 0, ...(all.data ?? first.data), hasFailed: Boolean(first.error) };
}
