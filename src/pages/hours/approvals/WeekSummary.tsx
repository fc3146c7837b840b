import type { Timesheet } from '@contract/hours';
import { Flex } from 'antd';
import type { ReactElement } from 'react';
import { TwoLines } from '@/widgets/TwoLines';
import { useHoursText } from '@/widgets/useHoursText';

export function WeekSummary({ timesheet: { person, week, minutes } }: { timesheet: Timesheet }): ReactElement {
  const text = useHoursText();
  return (
    <Flex gap="middle" justify="space-between">
      <TwoLines text={person.name} details={`${text.week(week)} · ${text.dates(week)}`} />
      <strong style={{ whiteSpace: 'nowrap' }}>{text.hours(minutes)}</strong>
    </Flex>
  );
}
