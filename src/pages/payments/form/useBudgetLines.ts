import type { BudgetLine } from '@contract/budgets';
import type { UseQueryResult } from '@tanstack/react-query';
import { useApiQuery } from '@/hooks/useApiQuery';

/** None without a project, or for one whose budget the reader may not see. */
export function useBudgetLines(id: number | undefined): UseQueryResult<BudgetLine[]> {
  return useApiQuery(
    'GET /projects/:id',
    { params: { id: id ?? 0 } },
    { enabled: Boolean(id), select: ({ budget }) => budget?.lines ?? [] },
  );
}
