import type { BudgetLine } from '@contract/budgets';
import type { PaymentDetail } from '@contract/payments';
import { formatMoney } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import type { FieldDescriptions } from '@/widgets/SaveOutcome';
import type { PaymentValues } from './values';

export function useFieldDescriptions(
  payment: PaymentDetail | undefined,
  lines: BudgetLine[] = [],
): FieldDescriptions<PaymentValues> {
  const t = useTranslate();
  const lineName = (id: number): string | undefined =>
    id === payment?.budgetLine.id ? payment.budgetLine.name : lines.find((line) => line.id === id)?.title;

  return {
    projectId: {
      label: t('payments.field.project'),
      format: (id) => (id === payment?.project.id ? payment.project.name : `#${id}`),
    },
    budgetLineId: { label: t('payments.field.budgetLine'), format: (id) => lineName(id) ?? `#${id}` },
    amount: { label: t('payments.field.amount'), format: (amount) => formatMoney(amount) },
    payee: { label: t('payments.field.payee') },
    account: { label: t('payments.field.account') },
    purpose: { label: t('payments.field.purpose') },
    receipts: {
      label: t('payments.field.receipts'),
      format: (files) => files.map(({ name }) => name).join(t('common.listSeparator')),
    },
  };
}
