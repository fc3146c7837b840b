import type { Unpaged } from '../../../contract/lists';
import type { PaymentsQuery } from '../../../contract/payments';
import type { Table } from '../../platform/spreadsheets';
import { presentPayment, streamPayments } from '../payments';
import { type Reader, tableOf } from './report';

export async function paymentsTable(reader: Reader, query: Unpaged<PaymentsQuery>): Promise<Table> {
  const { company, t, localTime } = reader;

  return tableOf(reader, {
    name: 'audit.list.payments',
    records: await streamPayments(reader, query),
    present: (payment) => presentPayment(reader.actor, payment),
    columns: [
      { title: 'exports.column.number', kind: 'number', width: 10, value: ({ id }) => id },
      { title: 'payments.field.status', value: ({ status }) => t(`payments.field.status.${status}`) },
      { title: 'payments.field.purpose', width: 40, value: ({ purpose }) => purpose },
      {
        title: 'payments.field.amount',
        unit: company.currency,
        kind: 'money',
        width: 20,
        value: ({ amount }) => amount,
      },
      { title: 'payments.field.payee', width: 28, value: ({ payee }) => payee },
      { title: 'payments.field.account', width: 26, value: ({ account }) => account },
      { title: 'payments.field.bankReference', width: 22, value: ({ bankReference }) => bankReference },
      { title: 'paymentList.requester', width: 20, value: ({ requester }) => requester.name },
      { title: 'exports.column.staffNumber', value: ({ requester }) => requester.staffNumber },
      { title: 'payments.field.department', width: 20, value: ({ department }) => department?.name },
      { title: 'payments.field.project', width: 32, value: ({ project }) => project.name },
      { title: 'payments.field.budgetLine', width: 24, value: ({ budgetLine }) => budgetLine.name },
      { title: 'exports.column.receipts', kind: 'number', width: 10, value: ({ receiptCount }) => receiptCount },
      {
        title: 'payments.createdOn',
        unit: company.timeZone,
        kind: 'time',
        width: 26,
        value: ({ createdAt }) => localTime(createdAt),
      },
      // The amount's title has today's currency, and an older request may be in another.
      { title: 'payments.field.currency', width: 10, value: ({ currency }) => currency },
    ],
  });
}
