import type { Timesheet } from '@contract/hours';
import type { List } from '@contract/lists';
import type { Topic } from '@contract/topics';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';

/** Whom a week waits for follows the organisation, so it can change while the week doesn't. */
export const weekTopics: readonly Topic[] = ['timesheets', 'people', 'departments'];

/** The first weeks of those that wait for the signed-in person, oldest first, and their number. */
export function useWaitingWeeks(pageSize: number): LiveData<List<Timesheet>> {
  return useLiveData(() => api('GET /hours/waiting', { query: { pageSize } }), { key: pageSize, topics: weekTopics });
}

/** The finished weeks that the signed-in person has yet to submit, oldest first. */
export function useMissingWeeks(): LiveData<List<Timesheet>> {
  return useLiveData(() => api('GET /hours/missing').then((items) => ({ items, total: items.length })), {
    topics: ['timesheets'],
  });
}
