import type { ReactElement, ReactNode } from 'react';
import { useInbox } from '@/hooks/useInbox';
import { usePaymentsToDo } from '@/hooks/usePaymentsToDo';
import { WaitingCount } from '@/widgets/WaitingCount';

function InboxCount(): ReactElement {
  return <WaitingCount count={useInbox(1).data?.total} />;
}

function PaymentCount(): ReactElement {
  return <WaitingCount count={usePaymentsToDo(1).data?.total} />;
}

/** What waits behind an entry of the menu. */
export function MenuCount({ path }: { path: string | undefined }): ReactNode {
  if (path === '/inbox') return <InboxCount />;
  return path === '/payments' && <PaymentCount />;
}
