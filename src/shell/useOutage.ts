import { useRequest, useTimeout } from 'ahooks';
import { useState } from 'react';
import { useSignals } from '@/hooks/useSignals';
import { ApiError } from '@/services/ApiError';
import { urlOf } from '@/services/api';
import { request } from '@/services/client';

const probeMilliseconds = { pause: 2000, timeout: 10_000 };

function isOutage(error: unknown): boolean {
  return error instanceof ApiError && error.is('unavailable');
}

function probeForOutage(): Promise<boolean> {
  return request(urlOf('GET /health'), { timeout: probeMilliseconds.timeout }).then(() => false, isOutage);
}

/** Whether the server or its database is away. One lost request proves nothing, so the health check has the last word. */
export function useOutage(earlierFailure: Error | undefined, onOver: () => void): boolean {
  const [isAway, setAway] = useState(isOutage(earlierFailure));
  const { run: probe, loading: isProbing } = useRequest(probeForOutage, {
    manual: true,
    onSuccess: (isAwayNow) => {
      if (isAway && !isAwayNow) onOver();
      setAway(isAwayNow);
    },
  });

  useSignals(isAway || isProbing ? [] : ['unanswered'], probe);
  useTimeout(probe, isAway && !isProbing ? probeMilliseconds.pause : undefined);
  return isAway;
}
