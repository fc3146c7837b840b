import type { StoredFile } from '@contract/files';
import type { PaymentDetail, PaymentFields } from '@contract/payments';

export interface PaymentValues extends Partial<Omit<PaymentFields, 'receiptIds'>> {
  /** Only narrows the choice of budget lines; the server takes the project from the line. */
  projectId?: number;
  receipts: readonly StoredFile[];
}

export function toValues(payment: PaymentDetail | undefined): PaymentValues {
  if (!payment) return { receipts: [] };
  const { project, budgetLine, amount, payee, account, purpose, receipts } = payment;
  return { projectId: project.id, budgetLineId: budgetLine.id, amount, payee, account, purpose, receipts };
}

export function toFields({ projectId, receipts, ...fields }: Partial<PaymentValues>): Partial<PaymentFields> {
  return { ...fields, receiptIds: receipts?.map(({ id }) => id) };
}
