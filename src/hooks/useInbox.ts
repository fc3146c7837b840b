import type { Topic } from '@contract/topics';
import { useIntl } from '@umijs/max';
import { api, type Reply } from '@/services/api';
import { type LiveData, useLiveData } from './useLiveData';

/** A requester who moves can come into the reach of other people's permissions, while their step stays as it is. */
export const inboxTopics: readonly Topic[] = ['inbox', 'people', 'departments'];

/** The first steps of those that wait for the signed-in person, oldest first, and their number by type. */
export function useInbox(pageSize: number): LiveData<Reply<'GET /inbox'>> {
  // The server words each step's texts.
  const { locale } = useIntl();
  return useLiveData(() => api('GET /inbox', { query: { pageSize } }), {
    key: [pageSize, locale],
    topics: inboxTopics,
  });
}
