import type { DataLink } from '../../../../contract/data';
import type { Db } from '../../../platform/database/open';
import { describeColumn } from './columns';
import { type Catalogue, findColumn, type Table } from './model';
import { type RawLink, type RawTable, type RawType, selectLinks, selectTables, selectTypes } from './queries';

export * from './model';

/** Signing keys, sessions, codes, and what holds the phone numbers or the replies of those who asked for them. */
const secretTables = ['installation', 'sessions', 'sign_in_codes', 'rate_limit_hits', 'idempotency_keys'];

/** By its tables, so that a copy, or the same database under another name, is guarded too. */
function isBackdesk(tables: RawTable[]): boolean {
  return ['installation', 'sign_in_codes', 'role_holders'].every((name) => tables.some((table) => table.name === name));
}

function idOf({ schema, name }: RawTable): string {
  const parts = schema === 'public' ? [name] : [schema, name];
  return parts.map((part) => (/[."]/.test(part) ? `"${part.replaceAll('"', '""')}"` : part)).join('.');
}

function describeTable(types: ReadonlyMap<string, RawType>, raw: RawTable): Table {
  const columns = raw.columns.map((column) => describeColumn(types, column));
  const isKeyReadable = raw.key.every((name) => columns.some((column) => column.name === name));
  const key = isKeyReadable ? raw.key : [];
  const placeOf = ({ name }: { name: string }): number => (key.includes(name) ? key.indexOf(name) : key.length);
  return {
    ...raw,
    id: idOf(raw),
    key,
    columns: columns.toSorted((a, b) => placeOf(a) - placeOf(b)),
    can: key.length > 0 ? raw.can : [],
  };
}

function describeLink(tables: ReadonlyMap<string, Table>, raw: RawLink): DataLink[] {
  const [from, to] = [tables.get(raw.fromOid), tables.get(raw.toOid)];
  if (!from || !raw.fromColumns.every((name) => findColumn(from, name))) return [];
  if (!to || !raw.toColumns.every((name) => findColumn(to, name))) return [];
  return [
    {
      id: `${from.id} ${raw.name}`,
      from: { table: from.id, columns: raw.fromColumns },
      to: { table: to.id, columns: raw.toColumns },
      onDelete: raw.onDelete,
    },
  ];
}

export async function loadCatalogue(db: Db): Promise<Catalogue> {
  const types = new Map((await selectTypes(db)).map((type) => [type.oid, type]));
  const all = await selectTables(db);
  const hidden = isBackdesk(all) ? secretTables : [];
  const byOid = new Map(
    all.filter(({ name }) => !hidden.includes(name)).map((raw) => [raw.oid, describeTable(types, raw)]),
  );
  return {
    tables: new Map([...byOid.values()].map((table) => [table.id, table])),
    links: (await selectLinks(db)).flatMap((raw) => describeLink(byOid, raw)),
    isBackdesk: hidden.length > 0,
  };
}
