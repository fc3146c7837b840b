import { Skeleton } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import type { LiveData } from '@/hooks/useLiveData';

interface LoadedProps<Data> {
  from: LiveData<Data>;
  children: (data: Data) => ReactNode;
}

/** The loading and error states around content that needs its data. */
export function Loaded<Data>({ from: { data, error, refresh }, children }: LoadedProps<Data>): ReactElement {
  return (
    <>
      {error && <LoadFailure error={error} onRetry={refresh} />}
      {data === undefined ? !error && <Skeleton active title={false} paragraph={{ rows: 4 }} /> : children(data)}
    </>
  );
}
