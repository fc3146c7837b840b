import equal from 'fast-deep-equal';
import { useRef } from 'react';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';
import type { OpenSource } from './source';

/** A source stays the same object until its schema changes, so that a reload closes nothing that is open. */
export function useOpenSource(name: string): LiveData<OpenSource> {
  const last = useRef<OpenSource>(undefined);
  const loaded = useLiveData(
    async () => {
      const source = { name, ...(await api('GET /sources/:source/schema', { params: { source: name } })) };
      if (!last.current || !equal(source, last.current)) last.current = source;
      return last.current;
    },
    { key: name, topics: [] },
  );
  // Neither another source's tables nor its failure may show under this one's name.
  const data = loaded.data?.name === name ? loaded.data : undefined;
  return { ...loaded, data, error: loaded.isLoading || data ? undefined : loaded.error };
}
