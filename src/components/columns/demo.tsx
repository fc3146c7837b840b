import { ProTable } from '@ant-design/pro-components';
import { type ReactElement, useState } from 'react';
import { columnsFor } from '@/components/columns';

interface Payment {
  id: number;
  payee: string;
  purpose: string | null;
  status: 'waiting' | 'paid';
  amount: string;
  receipts: number;
  dueOn: string;
  paidAt?: string;
}

const examples: Payment[] = [
  {
    id: 1,
    payee: 'Harbour Freight',
    purpose: 'Shipping of the exhibition stand from Shanghai to Rotterdam and back',
    status: 'paid',
    amount: '128400.5',
    receipts: 3,
    dueOn: '2026-03-20',
    paidAt: '2026-03-15T01:30:00Z',
  },
  { id: 2, payee: '文华印刷', purpose: null, status: 'waiting', amount: '960', receipts: 0, dueOn: '2026-04-01' },
];

const column = columnsFor<Payment>();

export default function Demo(): ReactElement {
  const [payments, setPayments] = useState(examples);

  const columns = [
    column.link('payee', { title: 'Payee', width: 140, href: ({ id }) => `#payment-${id}` }),
    column.text('purpose', { title: 'Purpose', width: 200 }),
    column.enum('status', {
      title: 'Status',
      filters: true,
      onFilter: true,
      options: { waiting: { label: 'Waiting', status: 'processing' }, paid: { label: 'Paid', status: 'success' } },
    }),
    column.money('amount', { title: 'Amount', currency: 'CNY' }),
    column.custom('receipts', { title: 'Receipts', format: (count) => `${count} attached` }),
    column.date('dueOn', { title: 'Due on' }),
    column.dateTime('paidAt', { title: 'Paid at', timeZone: 'Asia/Shanghai' }),
    column.actions({
      title: 'Actions',
      actions: [
        {
          key: 'delete',
          label: 'Delete',
          danger: true,
          disabledReason: ({ status }) => (status === 'paid' ? 'A paid request stays on record.' : undefined),
          confirm: ({ payee }) => ({ title: `Delete the payment to ${payee}?`, okText: 'Delete' }),
          onClick: ({ id }) => setPayments((current) => current.filter((payment) => payment.id !== id)),
        },
      ],
    }),
  ];

  return (
    <ProTable
      rowKey="id"
      columns={columns}
      dataSource={payments}
      scroll={{ x: 'max-content' }}
      search={false}
      options={false}
      pagination={false}
    />
  );
}
