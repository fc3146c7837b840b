import type { UseQueryResult } from '@tanstack/react-query';
import { useCallback } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import type { Reply } from '@/services/api';
import type { OpenSource } from './source';

/** A source stays the same object until its schema changes, so that a reload closes nothing that is open. */
export function useOpenSource(name: string): UseQueryResult<OpenSource> {
  const select = useCallback((schema: Reply<'GET /sources/:source/schema'>) => ({ name, ...schema }), [name]);
  return useApiQuery('GET /sources/:source/schema', { params: { source: name } }, { select });
}
