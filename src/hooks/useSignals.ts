import { useDebounceFn, useLatest } from 'ahooks';
import { useEffect } from 'react';
import { onSignal, type Signal } from '@/services/signals';

/** Calls `react` once for each burst of these signals. */
export function useSignals(signals: readonly Signal[], react: () => void): void {
  const wanted = useLatest(signals);
  const { run } = useDebounceFn(react, { wait: 80, maxWait: 1000 });

  useEffect(
    () =>
      onSignal((signal) => {
        if (wanted.current.includes(signal)) run();
      }),
    [wanted, run],
  );
}
