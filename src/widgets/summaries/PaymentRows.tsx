import type { Payment } from '@contract/payments';
import { Link } from '@umijs/max';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { PaymentFlag } from '../PaymentFlag';
import { PaymentStatus } from '../PaymentStatus';
import { TwoLines } from '../TwoLines';
import { RecordRow, RecordRows } from './RecordRows';

export function PaymentRows({ payments }: { payments: Payment[] }): ReactElement {
  const me = useMe();
  return (
    <RecordRows>
      {payments.map((payment) => {
        const { id, purpose, requester, project, amount, currency, status } = payment;
        const details = [`#${id}`, requester.id !== me.id && requester.name, project.name].filter(Boolean).join(' · ');
        return (
          <RecordRow key={id} figure={formatMoney(amount, currency)} status={<PaymentStatus status={status} />}>
            <TwoLines text={purpose} mark={<PaymentFlag payment={payment} />} details={details}>
              <Link to={`/payments/${id}`}>{purpose}</Link>
            </TwoLines>
          </RecordRow>
        );
      })}
    </RecordRows>
  );
}
