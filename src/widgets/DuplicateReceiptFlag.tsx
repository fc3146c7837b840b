import { WarningFilled } from '@ant-design/icons';
import type { Payment } from '@contract/payments';
import { Tooltip, theme } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

export function DuplicateReceiptFlag({ payment }: { payment: Payment }): ReactElement | null {
  const label = useTranslate()('paymentList.duplicate');
  const { token } = theme.useToken();
  if (!payment.hasDuplicateReceipt) return null;
  return (
    <Tooltip title={label}>
      <WarningFilled aria-label={label} style={{ color: token.colorWarning }} />
    </Tooltip>
  );
}
