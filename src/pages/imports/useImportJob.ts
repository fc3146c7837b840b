import type { ImportJob } from '@contract/imports';
import { useRequest, useSessionStorageState, useTimeout } from 'ahooks';
import { useSignals } from '@/hooks/useSignals';
import { ApiError } from '@/services/ApiError';
import { api, type Input } from '@/services/api';

const pollMs = 500;

export type RunOptions = Input<'POST /imports/:id/run'>['body'];

interface FollowedJob {
  job: ImportJob | undefined;
  error: Error | undefined;
  refresh(): void;
  run(options: RunOptions): Promise<void>;
  /** Runs it as the last time. Absent in a tab that doesn't know how that was. */
  runAgain?(): Promise<void>;
}

/** An import, followed for as long as it runs, through any break in the connection. */
export function useImportJob(id: string): FollowedJob {
  const params = { id };
  const [lastRun, setLastRun] = useSessionStorageState<RunOptions>(`import.${id}.run`);
  const { data, error, loading, refresh, cancel, mutate } = useRequest(() => api('GET /imports/:id', { params }), {
    onError: () => undefined,
  });
  const isRefused = error instanceof ApiError && error.isRefusal;
  useTimeout(refresh, data?.status === 'running' && !loading && !isRefused ? pollMs : undefined);
  useSignals(['everything'], refresh);

  async function run(body: RunOptions): Promise<void> {
    setLastRun(body);
    try {
      const started = await api('POST /imports/:id/run', { params, body });
      // A reply that is still under way tells of the time before.
      cancel();
      mutate(started);
    } catch (failure) {
      // It may have started all the same, or in another tab.
      refresh();
      throw failure;
    }
  }

  return { job: data, error, refresh, run, runAgain: lastRun && (() => run(lastRun)) };
}
