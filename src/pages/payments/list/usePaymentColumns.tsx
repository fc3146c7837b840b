import type { ProColumns } from '@ant-design/pro-components';
import type { Payment } from '@contract/payments';
import { Link } from '@umijs/max';
import { columnsFor, formatDateTime, formatMoney, type RowAction } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { PaymentFlag } from '@/widgets/PaymentFlag';
import { PaymentStatus } from '@/widgets/PaymentStatus';
import { TwoLines } from '@/widgets/TwoLines';

const column = columnsFor<Payment>();

export function usePaymentColumns(actions: RowAction<Payment>[], isGrouped: boolean): ProColumns<Payment>[] {
  const t = useTranslate();
  const { timeZone } = useMe().company;

  function detailsOf({ requester, project, budgetLine }: Payment): string {
    return `${isGrouped ? requester.name : project.name} · ${budgetLine.name}`;
  }

  const number = column.custom('id', {
    title: t('paymentList.number'),
    width: 72,
    sorter: true,
    format: (id) => `#${id}`,
  });
  const purpose = column.custom('purpose', {
    title: t('payments.field.purpose'),
    format: (text, payment) => (
      <TwoLines text={text} mark={<PaymentFlag payment={payment} />} details={detailsOf(payment)}>
        <Link to={`/payments/${payment.id}`}>{text}</Link>
      </TwoLines>
    ),
  });
  const closing = [
    column.custom('amount', {
      title: t('payments.field.amount'),
      width: 128,
      align: 'right',
      sorter: true,
      format: (amount, { currency }) => formatMoney(amount, currency),
    }),
    column.custom('status', {
      title: t('payments.field.status'),
      width: 140,
      format: (status) => <PaymentStatus status={status} />,
    }),
    // Cancelling is rare and final, so it is left to the request's own page.
    column.actions({
      title: t('common.actions'),
      width: isGrouped ? 124 : 176,
      actions: actions.filter(({ key }) => key !== 'cancel'),
    }),
  ];

  if (isGrouped) {
    return [
      column.custom('project', { title: t('payments.field.project'), width: 104, format: ({ name }) => name }),
      number,
      purpose,
      {
        key: 'payTo',
        title: t('paymentList.payTo'),
        children: [
          column.custom('payee', { title: t('payments.field.payee'), width: 116, format: (payee) => payee }),
          column.text('account', { title: t('payments.field.account'), width: 160 }),
        ],
      },
      ...closing,
    ];
  }
  return [
    number,
    purpose,
    column.custom('createdAt', {
      title: t('paymentList.requested'),
      width: 144,
      sorter: true,
      format: (at, { requester }) => <TwoLines text={requester.name} details={formatDateTime(at, timeZone)} />,
    }),
    column.custom('payee', {
      title: t('payments.field.payee'),
      width: 164,
      format: (payee, { account }) => <TwoLines text={payee} details={account} />,
    }),
    ...closing,
  ];
}
