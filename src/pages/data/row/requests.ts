import type { DataRow, DataTable } from '@contract/data';
import { api, type Input, urlOf } from '@/services/api';
import { downloadFile } from '@/services/files';
import type { OpenSource, RowAt } from '../source';

export interface FoundRows {
  items: DataRow[];
  total: number;
  nextCursor: string | null;
}

export function paramsOf(source: OpenSource, table: DataTable): { source: string; table: string } {
  return { source: source.name, table: table.id };
}

export function readWholeRow(source: OpenSource, { table, row }: RowAt): Promise<DataRow> {
  return api('GET /sources/:source/tables/:table/row', { params: paramsOf(source, table), query: { key: row.key } });
}

export async function findRows(
  source: OpenSource,
  table: DataTable,
  body: Input<'POST /sources/:source/tables/:table/query'>['body'],
): Promise<FoundRows> {
  const params = paramsOf(source, table);
  const { items, rows, total, nextCursor } = await api('POST /sources/:source/tables/:table/query', { params, body });
  return { items: rows.map((info, index) => ({ ...info, values: items[index] ?? {} })), total, nextCursor };
}

export function downloadValue(source: OpenSource, { table, row }: RowAt, column: string): Promise<void> {
  const path = urlOf('GET /sources/:source/tables/:table/row/value', paramsOf(source, table));
  return downloadFile(`${path}?${new URLSearchParams({ key: row.key, column })}`);
}
