import type { DataRow, DataTable } from '@contract/data';
import { type RecordForm, useRecordForm } from '@/hooks/useRecordForm';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';
import { paramsOf } from '../row/requests';
import type { OpenSource } from '../source';
import { type Drafts, draftsOf, fieldOf, valuesOf } from './drafts';

export function useRowForm(
  source: OpenSource,
  table: DataTable,
  row: DataRow | undefined,
  onSaved: (row: DataRow) => void,
): RecordForm<Drafts> {
  const params = paramsOf(source, table);

  /** The server names a fault by its column. */
  function blameFields(error: unknown): never {
    if (!(error instanceof ApiError && error.details.fields)) throw error;
    const faults = Object.entries(error.details.fields).map(([column, fault]) => [fieldOf(table, column), fault]);
    throw new ApiError(error.code, error.message, { fields: Object.fromEntries(faults) });
  }

  return useRecordForm<Drafts, DataRow>({
    record: row,
    toValues: (saved) => draftsOf(table, saved),
    create(drafts, idempotencyKey) {
      const body = { values: valuesOf(table, drafts) };
      return api('POST /sources/:source/tables/:table/row', { params, body, idempotencyKey }).catch(blameFields);
    },
    update({ key, version }, changes) {
      const body = { key, version, values: valuesOf(table, changes) };
      return api('PATCH /sources/:source/tables/:table/row', { params, body }).catch(blameFields);
    },
    onSaved,
  });
}
