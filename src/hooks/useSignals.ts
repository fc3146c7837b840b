import { useLatest } from 'ahooks';
import { useEffect } from 'react';
import { delayFor } from '@/services/cache/reloading';
import { onSignal, type Signal } from '@/services/signals';

/** Calls `react` once for each burst of these signals, at the pace at which the cache reloads. */
export function useSignals(signals: readonly Signal[], react: () => void): void {
  const latest = useLatest({ signals, react });

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stopListening = onSignal((signal, cause) => {
      if (!latest.current.signals.includes(signal) || (timer && cause === 'event')) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        timer = undefined;
        latest.current.react();
      }, delayFor(cause));
    });
    return () => {
      stopListening();
      clearTimeout(timer);
    };
  }, [latest]);
}
