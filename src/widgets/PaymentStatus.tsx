import type { PaymentStatus as Status } from '@contract/choices';
import { Badge, type BadgeProps } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

const dots: Record<Status, Pick<BadgeProps, 'status' | 'color'>> = {
  draft: { status: 'default' },
  review: { color: 'purple' },
  approval: { color: 'blue' },
  approved: { color: 'cyan' },
  paid: { status: 'success' },
  failed: { status: 'error' },
  returned: { status: 'warning' },
  refused: { status: 'error' },
  withdrawn: { status: 'default' },
  cancelled: { status: 'default' },
};

export function PaymentStatus({ status }: { status: Status }): ReactElement {
  const t = useTranslate();
  return <Badge {...dots[status]} text={t(`payments.field.status.${status}`)} style={{ whiteSpace: 'nowrap' }} />;
}
