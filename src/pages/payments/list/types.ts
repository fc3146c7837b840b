import type { Payment, PaymentsQuery } from '@contract/payments';
import type { UrlList } from '@/hooks/useList';

export type PaymentUrlList = UrlList<Payment, keyof PaymentsQuery>;
