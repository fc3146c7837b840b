import type { Topic } from '@contract/topics';
import { useRequest } from 'ahooks';
import { ApiError } from '@/services/ApiError';
import { useSignals } from './useSignals';

export interface LiveData<Data> {
  /** While another `key` loads, still that of the last one. */
  data: Data | undefined;
  /** False during a refresh, which goes unnoticed. */
  isLoading: boolean;
  error: Error | undefined;
  /** The server said no: the record is gone, out of scope, or never was. */
  isRefused: boolean;
  refresh(): void;
}

interface LiveDataOptions {
  /** What `load` depends on. It runs again when this changes by value. */
  key?: unknown;
  /** The topics whose changes make the data out of date. */
  topics: readonly Topic[];
  /** Only a new `key`, or `refresh`, loads it again. */
  isPaused?: boolean;
}

/** Loads data and keeps it current. Of two loads that overlap, the later one wins. */
export function useLiveData<Data>(load: () => Promise<Data>, options: LiveDataOptions): LiveData<Data> {
  const { key, topics, isPaused } = options;
  const signature = JSON.stringify(key ?? null);
  const { data, error, loading, refresh } = useRequest(async () => ({ signature, value: await load() }), {
    refreshDeps: [signature],
    // The caller shows the error; without a handler ahooks would log it too.
    onError: () => undefined,
  });
  useSignals(isPaused ? [] : [...topics, 'me', 'everything'], refresh);

  const isCurrent = data?.signature === signature;
  // An outage or an ended session leaves what is on the screen, with any editor in it. Lost access doesn't.
  const isRefused = error instanceof ApiError && error.isRefusal && !error.is('signInRequired');
  const isUsable = !error || (isCurrent && !isRefused);
  return { data: isUsable ? data?.value : undefined, isLoading: loading && !isCurrent, error, isRefused, refresh };
}
