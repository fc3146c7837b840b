import type { Db } from '../../../platform/database/open';
import { describeColumn } from './columns';
import { type Catalogue, findColumn, type Link, type Table } from './model';
import { type RawLink, type RawTable, type RawType, selectLinks, selectTables, selectTypes } from './queries';
import { selectSecrets } from './secrets';

export * from './model';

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

function describeLink(tables: ReadonlyMap<string, Table>, raw: RawLink): Link | undefined {
  const [from, to] = [tables.get(raw.fromOid), tables.get(raw.toOid)];
  if (!from || !raw.fromColumns.every((name) => findColumn(from, name))) return undefined;
  if (!to || !raw.toColumns.every((name) => findColumn(to, name))) return undefined;
  return {
    id: `${from.id} ${raw.name}`,
    from: { table: from.id, columns: raw.fromColumns },
    to: { table: to.id, columns: raw.toColumns },
    onDelete: raw.onDelete,
    isImplied: raw.isImplied,
  };
}

export async function loadCatalogue(db: Db): Promise<Catalogue> {
  const types = new Map((await selectTypes(db)).map((type) => [type.oid, type]));
  const secrets = await selectSecrets(db);
  const readable = (await selectTables(db)).filter(({ oid }) => !secrets.has(oid));
  const byOid = new Map(readable.map((raw) => [raw.oid, describeTable(types, raw)]));
  const links = (await selectLinks(db)).map((raw) => ({ raw, link: describeLink(byOid, raw) }));
  return {
    tables: new Map([...byOid.values()].map((table) => [table.id, table])),
    links: links.flatMap(({ link }) => link ?? []),
    hiddenLinkTargets: new Set(links.flatMap(({ raw, link }) => (link || raw.isImplied ? [] : raw.toRoot))),
    isBackdesk: secrets.size > 0,
  };
}
