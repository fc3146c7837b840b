import type { BudgetLine } from '@contract/budgets';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';

/** None without a project, or for one whose budget the reader may not see. */
export function useBudgetLines(id: number | undefined): LiveData<BudgetLine[]> {
  const lines = useLiveData(
    async () => (id ? ((await api('GET /projects/:id', { params: { id } })).budget?.lines ?? []) : []),
    { key: id, topics: ['projects', 'budgetLines', 'payments'] },
  );
  // The lines of the project before must not be on offer meanwhile.
  return { ...lines, data: lines.isLoading ? undefined : lines.data };
}
