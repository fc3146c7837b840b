import type { Week } from '@contract/hours';
import { addDays, todayIn, weekOf } from '@contract/weeks';
import { useMe } from '@/hooks/useMe';
import { useUrlState } from '@/hooks/useUrlState';

export interface WeekAddress {
  personId: number;
  isMine: boolean;
  today: string;
  week: Week;
  /** The URL's `week` if it isn't a valid date. The current week is then shown. */
  invalidDay: string | undefined;
  /** By default today, which in a tab left open may be later than `today`. */
  goTo(day?: string): void;
}

function isDay(text: string): boolean {
  // Browsers read 30 February as a day in March.
  return /^(19|20|21)\d\d-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

/** `?week=2026-12-28&personId=5`, where `week` is any of its days. By default, my own current week. */
export function useWeekAddress(): WeekAddress {
  const me = useMe();
  const today = todayIn(me.company.timeZone);
  const [{ week: day = today, personId = me.id }, change] = useUrlState<'week' | 'personId'>();

  return {
    personId: Number(personId),
    isMine: Number(personId) === me.id,
    today,
    week: weekOf(isDay(day) ? day : today),
    invalidDay: isDay(day) ? undefined : day,
    goTo: (other = todayIn(me.company.timeZone)) => change({ week: weekOf(other).start }),
  };
}
