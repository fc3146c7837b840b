import { type Sheet, toSheet } from '@contract/heatmap/sheet';
import type { HeatmapQuery } from '@contract/hours';
import { useThrottleFn } from 'ahooks';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { useSignals } from '@/hooks/useSignals';
import { api } from '@/services/api';

/** In a large company somebody saves hours every moment, and each refresh loads everybody's year. */
const millisecondsBetweenRefreshes = 15_000;

export function useSheet(query: HeatmapQuery): LiveData<Sheet> {
  const sheet = useLiveData(async () => toSheet(await api('GET /hours/heatmap', { query })), {
    key: query,
    topics: [],
  });
  const refresh = useThrottleFn(sheet.refresh, { wait: millisecondsBetweenRefreshes });
  useSignals(['timesheets', 'people', 'departments'], refresh.run);
  return sheet;
}
