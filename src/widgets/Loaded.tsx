import { Skeleton } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { LoadFailure } from '@/components/LoadFailure';

/** The part of a query's result that says what to show. */
export interface Loadable<Data> {
  data: Data | undefined;
  error: Error | null;
  refetch(): unknown;
}

interface LoadedProps<Data> {
  from: Loadable<Data>;
  children: (data: Data) => ReactNode;
}

/** The loading and error states around content that needs its data. */
export function Loaded<Data>({ from: { data, error, refetch }, children }: LoadedProps<Data>): ReactElement {
  return (
    <>
      {error && <LoadFailure error={error} onRetry={refetch} />}
      {data === undefined ? !error && <Skeleton active title={false} paragraph={{ rows: 4 }} /> : children(data)}
    </>
  );
}
