import type { PaymentList } from '@contract/payments';
import type { Topic } from '@contract/topics';
import { api } from '@/services/api';
import { type LiveData, useLiveData } from './useLiveData';

/** Whom a request waits for follows the organisation, so it can change while the request doesn't. */
export const paymentTopics: readonly Topic[] = ['payments', 'people', 'departments'];

/** The first requests of those that wait for the signed-in person, oldest first, and their number. */
export function useWaitingPayments(pageSize: number): LiveData<PaymentList> {
  return useLiveData(() => api('GET /payments', { query: { view: 'waiting', order: 'asc', pageSize } }), {
    key: pageSize,
    topics: paymentTopics,
  });
}
