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
  /** Repeats the last run with the same options. It is absent in a browser tab that didn't start that run. */
  runAgain?(): Promise<void>;
}

/** Polls an import while it runs, and resumes after a lost connection. */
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
      // A poll that is still in flight would bring back the state from before the run.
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
