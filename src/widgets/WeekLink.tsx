import type { Timesheet } from '@contract/hours';
import { Link } from '@umijs/max';
import type { ReactElement, ReactNode } from 'react';
import { useMe } from '@/hooks/useMe';

interface WeekLinkProps {
  to: Timesheet;
  children: ReactNode;
}

export function WeekLink({ to: { person, week }, children }: WeekLinkProps): ReactElement {
  const whose = person.id === useMe().id ? '' : `&personId=${person.id}`;
  return <Link to={`/hours?week=${week.start}${whose}`}>{children}</Link>;
}
