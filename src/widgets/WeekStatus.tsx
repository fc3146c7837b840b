import type { TimesheetStatus } from '@contract/choices';
import { Badge, type BadgeProps } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

const dots: Record<TimesheetStatus, Pick<BadgeProps, 'status' | 'color'>> = {
  open: { status: 'default' },
  submitted: { color: 'blue' },
  approved: { status: 'success' },
  returned: { status: 'warning' },
};

export function WeekStatus({ status }: { status: TimesheetStatus }): ReactElement {
  const t = useTranslate();
  return <Badge {...dots[status]} text={t(`timesheets.field.status.${status}`)} style={{ whiteSpace: 'nowrap' }} />;
}
