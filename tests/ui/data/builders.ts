import type { DataColumn, DataLink, DataTable } from '@contract/data';

export function aColumn(name: string, category: DataColumn['category'], rest: Partial<DataColumn> = {}): DataColumn {
  const flags = { isArray: false, isNullable: true, isGenerated: false };
  return { name, type: category, category, default: null, labels: [], comment: null, ...flags, ...rest };
}

export function aTable(id: string, columns: DataColumn[] = [], kind: DataTable['kind'] = 'table'): DataTable {
  return { id, schema: 'public', name: id, kind, comment: null, key: [], columns, indexes: [], can: [] };
}

export function aLink(from: string, to: string): DataLink {
  const columns = ['id'];
  return { id: `${from}>${to}`, from: { table: from, columns }, to: { table: to, columns }, onDelete: 'block' };
}
