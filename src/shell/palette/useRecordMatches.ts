import { useAccess } from '@umijs/max';
import { useDebounce } from 'ahooks';
import { formatMoney } from '@/components/columns/formatMoney';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import type { MatchGroup } from './types';

/** The people, projects and requests within the reader's scope. Never those of an earlier text, which Enter would open. */
export function useRecordMatches(text: string): LiveData<MatchGroup[]> {
  const t = useTranslate();
  const { canReadPeople, canReadProjects, canReadPayments } = useAccess();
  const q = useDebounce(text, { wait: 150 });
  const query = { q, pageSize: 5 };

  async function findPeople(): Promise<MatchGroup> {
    const { items } = await api('GET /people', { query });
    const matches = items.map(({ id, name, staffNumber, department }) => ({
      path: `/people/${id}`,
      label: name,
      details: [staffNumber, department?.name].filter(Boolean).join(' · '),
    }));
    return { title: t('menu.people'), matches };
  }

  async function findProjects(): Promise<MatchGroup> {
    const { items } = await api('GET /projects', { query });
    const matches = items.map(({ id, name, code }) => ({ path: `/projects/${id}`, label: name, details: code }));
    return { title: t('menu.projects'), matches };
  }

  async function findPayments(): Promise<MatchGroup> {
    const { items } = await api('GET /payments', { query });
    const matches = items.map(({ id, purpose, amount, currency, status }) => ({
      path: `/payments/${id}`,
      label: `#${id} ${purpose}`,
      details: `${formatMoney(amount, currency)} · ${t(`payments.field.status.${status}`)}`,
    }));
    return { title: t('menu.payments'), matches };
  }

  const searches = [canReadPeople && findPeople, canReadProjects && findProjects, canReadPayments && findPayments];
  const found = useLiveData(() => Promise.all(searches.flatMap((search) => (q && search ? search() : []))), {
    key: q,
    topics: [],
  });
  const isLoading = found.isLoading || q !== text;
  return { ...found, isLoading, data: isLoading ? undefined : found.data };
}
