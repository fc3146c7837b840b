import type { PaymentList } from '@contract/payments';
import type { UseQueryResult } from '@tanstack/react-query';
import { useApiQuery } from './useApiQuery';

/** The first requests of those that the signed-in person has to pay or correct, oldest first, and their number. */
export function usePaymentsToDo(pageSize: number): UseQueryResult<PaymentList> {
  return useApiQuery('GET /payments', { query: { view: 'toDo', order: 'asc', pageSize } });
}
