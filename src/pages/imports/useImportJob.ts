import type { ImportJob } from '@contract/imports';
import { useSessionStorageState } from 'ahooks';
import { useEffect } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { api, type Input } from '@/services/api';
import { queryClient } from '@/services/cache/queryClient';
import { emitSignal } from '@/services/signals';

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
  const { data, error, refetch } = useApiQuery(
    'GET /imports/:id',
    { params },
    {
      refetchInterval: ({ state }) => state.data?.status === 'running' && pollMs,
    },
  );

  // The run writes its records after its request has been answered.
  const written = data?.status === 'done' && (data.kind === 'people' ? 'people' : 'timesheets');
  useEffect(() => {
    if (written) emitSignal(written, 'own');
  }, [written]);

  async function run(body: RunOptions): Promise<void> {
    setLastRun(body);
    try {
      const started = await api('POST /imports/:id/run', { params, body });
      // A reply that is still under way tells of the time before.
      const queryKey = ['GET /imports/:id', { params }];
      await queryClient.cancelQueries({ queryKey });
      queryClient.setQueryData(queryKey, started);
    } catch (failure) {
      // It may have started all the same, or in another tab.
      void refetch();
      throw failure;
    }
  }

  return { job: data, error: error ?? undefined, refresh: refetch, run, runAgain: lastRun && (() => run(lastRun)) };
}
