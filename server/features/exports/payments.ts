import { words } from '../../../contract/language';
import type { Unpaged } from '../../../contract/lists';
import type { PaymentsQuery } from '../../../contract/payments';
import type { Table } from '../../platform/spreadsheets';
import { presentPayment, streamPayments } from '../payments';
import { paymentStatusLabels } from './labels';
import { type Reader, tableOf } from './report';
import { titles } from './titles';

export async function paymentsTable(reader: Reader, query: Unpaged<PaymentsQuery>): Promise<Table> {
  const { company, say, localTime } = reader;

  return tableOf(reader, {
    name: words('Payments', '付款申请'),
    records: await streamPayments(reader, query),
    present: (payment) => presentPayment(reader.actor, payment),
    columns: [
      { title: words('Number', '编号'), kind: 'number', width: 10, value: ({ id }) => id },
      { title: titles.status, value: ({ status }) => say(paymentStatusLabels[status]) },
      { title: words('Purpose', '事由'), width: 40, value: ({ purpose }) => purpose },
      {
        title: words('Amount', '金额'),
        unit: company.currency,
        kind: 'money',
        width: 20,
        value: ({ amount }) => amount,
      },
      { title: words('Payee', '收款方'), width: 28, value: ({ payee }) => payee },
      { title: words('Account', '收款账号'), width: 26, value: ({ account }) => account },
      { title: words('Bank reference', '银行流水号'), width: 22, value: ({ bankReference }) => bankReference },
      { title: words('Requester', '申请人'), width: 20, value: ({ requester }) => requester.name },
      { title: titles.staffNumber, value: ({ requester }) => requester.staffNumber },
      { title: titles.department, width: 20, value: ({ department }) => department?.name },
      { title: titles.project, width: 32, value: ({ project }) => project.name },
      { title: words('Budget line', '预算行'), width: 24, value: ({ budgetLine }) => budgetLine.name },
      { title: words('Receipts', '票据数'), kind: 'number', width: 10, value: ({ receiptCount }) => receiptCount },
      {
        title: words('Created', '创建时间'),
        unit: company.timeZone,
        kind: 'time',
        width: 26,
        value: ({ createdAt }) => localTime(createdAt),
      },
      // The amount's title has today's currency, and an older request may be in another.
      { title: words('Currency', '币种'), width: 10, value: ({ currency }) => currency },
    ],
  });
}
