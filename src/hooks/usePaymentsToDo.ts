import type { PaymentList } from '@contract/payments';
import { api } from '@/services/api';
import { type LiveData, useLiveData } from './useLiveData';

/** The first requests of those that the signed-in person has to pay or correct, oldest first, and their number. */
export function usePaymentsToDo(pageSize: number): LiveData<PaymentList> {
  return useLiveData(() => api('GET /payments', { query: { view: 'toDo', order: 'asc', pageSize } }), {
    key: pageSize,
    topics: ['payments'],
  });
}
