import type { Snapshot } from '../../../../contract/audit';
import type { DataFilter } from '../../../../contract/data';
import type { Context } from '../../../platform/access/actor';
import { recordBrowsing, recordExport } from '../../audit';
import type { OpenTable } from '../sources';
import { valuesOfKey } from './rows';

/** `jsonb` takes neither NUL nor half a surrogate pair, and the source should be the one to refuse those. */
function storable(_field: string, value: unknown): unknown {
  return typeof value === 'string' ? Buffer.from(value).toString().replaceAll('\0', '\uFFFD') : value;
}

function snapshotOf({ source, table }: OpenTable, read: Snapshot): Snapshot {
  return JSON.parse(JSON.stringify({ source: source.name, table: table.id, ...read }, storable));
}

function record(context: Context, opened: OpenTable, read: Snapshot): Promise<void> {
  return recordBrowsing(context, `${opened.source.name} / ${opened.table.id}`, snapshotOf(opened, read));
}

/** Without order and cursor, so that all pages of a query, and its count, are the same read. */
export function recordQuery(context: Context, opened: OpenTable, { query, search, match }: DataFilter): Promise<void> {
  return record(context, opened, { query: query?.trim() || undefined, search: search || undefined, match });
}

export function recordRowRead(context: Context, opened: OpenTable, key: string): Promise<void> {
  return record(context, opened, { key: valuesOfKey(opened.table, key) });
}

export function recordValueDownload(
  context: Context,
  opened: OpenTable,
  { key, column }: { key: string; column: string },
): Promise<void> {
  return recordExport(context, 'sourceValue', snapshotOf(opened, { key: valuesOfKey(opened.table, key), column }));
}
