import { formatDateTime } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { dayFormat } from '@/widgets/DayInput';

/** The day in the company's time zone, by which delegations start and end. */
export function useToday(): string {
  return formatDateTime(Date.now(), useMe().company.timeZone).slice(0, dayFormat.length);
}
