import type { ReactNode } from 'react';
import { WaitingCount } from '@/widgets/WaitingCount';

/** What waits behind an entry of the menu. */
export function MenuCount({ path }: { path: string | undefined }): ReactNode {
  return path === '/payments' && <WaitingCount />;
}
