import type { Timesheet } from '@contract/hours';
import type { List } from '@contract/lists';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';

/** The finished weeks that the signed-in person has yet to submit, oldest first. */
export function useMissingWeeks(): LiveData<List<Timesheet>> {
  return useLiveData(() => api('GET /hours/missing').then((items) => ({ items, total: items.length })), {
    topics: ['timesheets'],
  });
}
