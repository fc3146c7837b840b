import { useAccess } from '@umijs/max';
import { useDebounce } from 'ahooks';
import { formatMoney } from '@/components/columns/formatMoney';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import type { Reply } from '@/services/api';
import type { Loadable } from '@/widgets/Loaded';
import type { MatchGroup } from './types';

/** The people, projects and requests within the reader's scope. Never those of an earlier text, which Enter would open. */
export function useRecordMatches(text: string): Loadable<MatchGroup[]> & { isLoading: boolean } {
  const t = useTranslate();
  const { canReadPeople, canReadProjects, canReadPayments } = useAccess();
  const q = useDebounce(text, { wait: 150 });
  const query = { q, pageSize: 5 };

  function peopleGroup({ items }: Reply<'GET /people'>): MatchGroup {
    const matches = items.map(({ id, name, staffNumber, department }) => ({
      path: `/people/${id}`,
      label: name,
      details: [staffNumber, department?.name].filter(Boolean).join(' · '),
    }));
    return { title: t('menu.people'), matches };
  }

  function projectGroup({ items }: Reply<'GET /projects'>): MatchGroup {
    const matches = items.map(({ id, name, code }) => ({ path: `/projects/${id}`, label: name, details: code }));
    return { title: t('menu.projects'), matches };
  }

  function paymentGroup({ items }: Reply<'GET /payments'>): MatchGroup {
    const matches = items.map(({ id, purpose, amount, currency, status }) => ({
      path: `/payments/${id}`,
      label: `#${id} ${purpose}`,
      details: `${formatMoney(amount, currency)} · ${t(`payments.field.status.${status}`)}`,
    }));
    return { title: t('menu.payments'), matches };
  }

  const searches = [
    useApiQuery('GET /people', { query }, { enabled: canReadPeople && q !== '', select: peopleGroup }),
    useApiQuery('GET /projects', { query }, { enabled: canReadProjects && q !== '', select: projectGroup }),
    useApiQuery('GET /payments', { query }, { enabled: canReadPayments && q !== '', select: paymentGroup }),
  ].filter((search) => search.isEnabled);
  const isLoading = q !== text || searches.some((search) => search.isPending);
  return {
    isLoading,
    data: isLoading ? undefined : searches.flatMap((search) => search.data ?? []),
    error: searches.find((search) => search.error)?.error ?? null,
    refetch: () => Promise.all(searches.map((search) => search.refetch())),
  };
}
