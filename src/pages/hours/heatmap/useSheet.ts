import { type Sheet, toSheet } from '@contract/heatmap/sheet';
import type { HeatmapQuery } from '@contract/hours';
import type { UseQueryResult } from '@tanstack/react-query';
import { keepPreviousData } from '@tanstack/react-query';
import { useApiQuery } from '@/hooks/useApiQuery';

/** In a large company somebody saves hours every moment, and each refresh loads everybody's year. */
const minReloadInterval = 15_000;

export function useSheet(query: HeatmapQuery): UseQueryResult<Sheet> {
  return useApiQuery(
    'GET /hours/heatmap',
    { query },
    {
      select: toSheet,
      placeholderData: keepPreviousData,
      meta: { minReloadInterval },
      // Comparing a year of everybody's hours costs more than drawing the rows in view again.
      structuralSharing: false,
    },
  );
}
