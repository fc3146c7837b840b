import type { Payment } from '@contract/payments';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { WarningFlag } from './WarningFlag';

export function PaymentFlag({ payment }: { payment: Payment }): ReactElement {
  const t = useTranslate();
  const duplicate = payment.hasDuplicateReceipt ? [t('payments.duplicate')] : [];
  const exceptions = payment.exceptions.map((exception) => t(`payments.exception.${exception}`));
  return <WarningFlag warnings={[...duplicate, ...exceptions]} />;
}
