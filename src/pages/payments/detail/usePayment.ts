import type { PaymentDetail } from '@contract/payments';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';

/** The chain follows the organisation, so its changes count too. */
export const chainTopics = ['people', 'departments', 'delegations'] as const;

export function usePayment(id: number): LiveData<PaymentDetail> {
  return useLiveData(() => api('GET /payments/:id', { params: { id } }), {
    key: id,
    topics: ['payments', ...chainTopics],
  });
}
