import { type SQL, sql } from 'drizzle-orm';
import type { DataTable } from '../../../../contract/data';
import type { Db } from '../../../platform/database/open';
import type { Link } from './model';

export type RawType = {
  oid: string;
  name: string;
  sqlName: string;
  kind: string;
  /** Of a domain. */
  base: string | null;
  /** Of an array. */
  element: string | null;
  default: string | null;
  labels: string[];
};

export type RawColumn = {
  name: string;
  type: string;
  typeOid: string;
  isNotNull: boolean;
  isGenerated: boolean;
  default: string | null;
  comment: string | null;
};

export type RawTable = Omit<DataTable, 'id' | 'columns'> & {
  oid: string;
  columns: RawColumn[];
  hasSystemColumns: boolean;
  root: string;
};

export type RawLink = Pick<Link, 'onDelete' | 'isImplied'> & {
  name: string;
  fromOid: string;
  fromColumns: string[];
  toOid: string;
  toRoot: string;
  toColumns: string[];
};

function rootOf(relation: string): SQL {
  return sql.raw(`coalesce(pg_partition_root(${relation})::oid, ${relation})::text`);
}

function namesAt(relation: string, numbers: string): SQL {
  return sql.raw(`array(
    select attname::text from unnest(${numbers}) with ordinality wanted (number, place)
    join pg_attribute on attrelid = ${relation} and attnum = number order by place)`);
}

export async function selectTypes(db: Db): Promise<RawType[]> {
  const { rows } = await db.execute<RawType>(sql`
    select oid::text, typname as name, format_type(oid, -1) as "sqlName", typtype as kind,
      nullif(typbasetype, 0)::text as base,
      case when typcategory = 'A' and typtype = 'b' and typstorage <> 'p' then typelem::text end as element,
      typdefault as default,
      array(select enumlabel::text from pg_enum where enumtypid = pg_type.oid order by enumsortorder) as labels
    from pg_type`);
  return rows;
}

const columnsOfRelation = sql`(
  select coalesce(json_agg(json_build_object(
    'name', attname, 'type', format_type(atttypid, atttypmod), 'typeOid', atttypid::text, 'isNotNull', attnotnull,
    'isGenerated', attgenerated <> '' or attidentity = 'a',
    'default', case attidentity when '' then pg_get_expr(adbin, adrelid) else 'identity' end,
    'comment', col_description(attrelid, attnum)) order by attnum), '[]')
  from pg_attribute left join pg_attrdef on adrelid = attrelid and adnum = attnum
  where attrelid = c.oid and attnum > 0 and not attisdropped and has_column_privilege(c.oid, attnum, 'select'))`;

const indexesOfRelation = sql`(
  select coalesce(json_agg(json_build_object(
    'name', i.relname, 'columns', ${namesAt('indrelid', 'indkey::int2[]')}, 'isUnique', indisunique,
    'definition', pg_get_indexdef(indexrelid)) order by i.relname), '[]')
  from pg_index join pg_class i on i.oid = indexrelid where indrelid = c.oid)`;

/** Those that the source's user may read. */
export async function selectTables(db: Db): Promise<RawTable[]> {
  const { rows } = await db.execute<RawTable>(sql`
    select c.oid::text, nspname as schema, relname as name, obj_description(c.oid, 'pg_class') as comment,
      case when relkind = 'f' then 'foreignTable' when relispartition then 'partition'
        when relkind = 'p' then 'partitionedTable' when relkind = 'v' then 'view'
        when relkind = 'm' then 'materializedView' else 'table' end as kind,
      coalesce((select ${namesAt('conrelid', 'conkey')} from pg_constraint where conrelid = c.oid and contype = 'p'), '{}') as key,
      relkind in ('r', 'p', 'm') and has_table_privilege(c.oid, 'select') as "hasSystemColumns",
      ${rootOf('c.oid')} as root,
      array_remove(array[
        case when has_any_column_privilege(c.oid, 'insert') then 'create' end,
        case when has_any_column_privilege(c.oid, 'update') then 'edit' end,
        case when has_table_privilege(c.oid, 'delete') then 'delete' end], null) as can,
      ${columnsOfRelation} as columns, ${indexesOfRelation} as indexes
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where relkind in ('r', 'p', 'v', 'm', 'f') and nspname !~ '^pg_' and nspname <> 'information_schema'
      and has_schema_privilege(n.oid, 'usage') and has_any_column_privilege(c.oid, 'select')
    order by nspname <> 'public', nspname, relname`);
  return rows;
}

/**
 * Without the copies that PostgreSQL makes for each partition. A link that every partition of a table declares for
 * itself, as they had to before PostgreSQL 11, is that table's too.
 */
export async function selectLinks(db: Db): Promise<RawLink[]> {
  const { rows } = await db.execute<RawLink>(sql`
    with declared as (
      select conname::text as name, conrelid as origin, ${namesAt('conrelid', 'conkey')} as "fromColumns",
        confrelid as target, ${namesAt('confrelid', 'confkey')} as "toColumns", conkey as places,
        case when confdeltype = 'c' then 'delete' when confdeltype in ('n', 'd') then 'clear' else 'block' end as "onDelete"
      from pg_constraint where contype = 'f' and conparentid = 0
    ), implied as (
      select min(name), parent.relid::oid, "fromColumns", target, "toColumns", min(places), min("onDelete")
      from declared, pg_partition_ancestors(origin) parent, pg_partition_tree(origin) leaf
      where leaf.isleaf
      group by parent.relid, "fromColumns", target, "toColumns"
      having bool_and(origin <> parent.relid)
        and count(distinct leaf.relid) = (select count(*) from pg_partition_tree(parent.relid) where isleaf)
    )
    select name, origin::text as "fromOid", "fromColumns", target::text as "toOid", "toColumns",
      ${rootOf('target')} as "toRoot", "onDelete", "isImplied"
    from (select *, false as "isImplied" from declared union all select *, true from implied) links
    order by cardinality(places), places, name collate "C"`);
  return rows;
}
