import type { Payment, PaymentList } from '@contract/payments';
import { formatMoney } from '@/components/columns';
import type { Merging } from '@/components/mergeCells';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';

/** One cell and one subtotal for each project. A subtotal covers the whole filter, and says so if the page doesn't. */
export function useProjectGroups(list: PaymentList | undefined): Merging<Payment> {
  const t = useTranslate();
  const { currency } = useMe().company;

  return {
    columns: [{ key: 'project', by: ({ project }) => project.id }],
    subtotalOf({ project }) {
      const subtotal = list?.subtotals.find(({ projectId }) => projectId === project.id);
      if (!list || !subtotal) return undefined;
      const { count, amount } = subtotal;
      const shown = list.items.filter((payment) => payment.project.id === project.id).length;
      const label = shown < count ? 'paymentList.subtotal.paged' : 'paymentList.subtotal';
      return {
        label: t(label, { project: project.name, count, shown }),
        figures: { amount: formatMoney(amount, currency) },
      };
    },
  };
}
