import type { ReactElement } from 'react';
import { StackedBars } from '@/components/StackedBars';

const days = (value: number): { value: number; text: string } => ({ value, text: `${value} days` });

export default function Demo(): ReactElement {
  return (
    <StackedBars
      label="Annual leave"
      series={[
        { key: 'taken', label: 'Taken', tone: 'strong' },
        { key: 'booked', label: 'Booked', tone: 'soft' },
        { key: 'left', label: 'Left', tone: 'empty' },
      ]}
      bars={[
        { key: 1, label: 'Wang Fang', note: '20 days', parts: { taken: days(9), booked: days(5), left: days(6) } },
        { key: 2, label: 'Omar Haddad', note: '15 days', parts: { taken: days(2), booked: days(0), left: days(13) } },
      ]}
    />
  );
}
