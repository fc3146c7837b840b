import type { BudgetLine } from '@contract/budgets';
import type { Failure, RowSource } from '@/components/EditableTable';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';
import { fieldsOf, type LineValues } from './lines';

function explain(error: unknown): Failure<BudgetLine> {
  if (!(error instanceof ApiError)) return { message: String(error), isUncertain: true };
  return {
    message: error.message,
    fields: error.details.fields,
    current: error.details.current as BudgetLine | undefined,
    isGone: error.is('notFound'),
    // A 401 doesn't tell whether an earlier attempt was saved.
    isUncertain: !error.isRefusal || error.is('signInRequired'),
  };
}

export function budgetSource(projectId: number): RowSource<BudgetLine, LineValues> {
  return {
    valuesOf: fieldsOf,
    create: (line, { at, idempotencyKey }) =>
      api('POST /projects/:id/budget-lines', { params: { id: projectId }, body: { ...line, at }, idempotencyKey }),
    update: ({ id, version }, changes) =>
      api('PATCH /budget-lines/:id', { params: { id }, body: { ...changes, version } }),
    remove: ({ id, version }) => api('DELETE /budget-lines/:id', { params: { id }, query: { version } }),
    explain,
  };
}
