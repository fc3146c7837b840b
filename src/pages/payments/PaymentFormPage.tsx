import type { PaymentDetail } from '@contract/payments';
import { Navigate, useAccess, useParams } from '@umijs/max';
import { type ReactElement, useState } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { isRefused } from '@/services/ApiError';
import { DeadEnd } from '@/widgets/DeadEnd';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { Notices } from './detail/Notices';
import { PaymentForm } from './form/PaymentForm';

function FormIfEditable({ payment }: { payment: PaymentDetail }): ReactElement {
  const { can } = useAccess();
  // Checked only once, so that the form and its typed values stay if the request is submitted elsewhere.
  const [isEditable] = useState(can(payment, 'edit'));
  if (!isEditable) return <Navigate replace to={`/payments/${payment.id}`} />;
  return (
    <>
      <Notices payment={payment} />
      <PaymentForm payment={payment} />
    </>
  );
}

function EditPaymentPage({ id }: { id: number }): ReactElement {
  const t = useTranslate();
  const payment = useApiQuery('GET /payments/:id', { params: { id } }, { fresh: true });

  if (isRefused(payment.error)) return <DeadEnd status={404} />;
  return (
    <Page backTo={`/payments/${id}`} title={t('payments.form.edit', { id })}>
      <Loaded from={payment}>{(loaded) => <FormIfEditable payment={loaded} />}</Loaded>
    </Page>
  );
}

export default function PaymentFormPage(): ReactElement {
  const t = useTranslate();
  const { id } = useParams();
  if (id) return <EditPaymentPage id={Number(id)} />;
  return (
    <Page backTo="/payments" title={t('payments.form.new')}>
      <PaymentForm />
    </Page>
  );
}
