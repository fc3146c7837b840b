import { z } from 'zod';
import { fromText, id } from './fields';
import { dataLimits } from './limits';
import { sortOrder } from './lists';
import type { Routes } from './route';

/**
 * `smallint`, `integer` and floats are numbers, and `boolean` is one. Everything else is PostgreSQL's own text, so that
 * nothing is rounded: `bigint`, `numeric`, JSON, bytea as `\x…`, and timestamps, with a `T` and in UTC.
 */
export type DataValue = string | number | boolean | null | DataValue[];

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);

function nested(dimensions: number): z.ZodType<DataValue, DataValue> {
  return dimensions === 0 ? scalar : z.union([scalar, z.array(nested(dimensions - 1))]);
}

// PostgreSQL's arrays have at most 6 dimensions.
const values = z.record(z.string(), nested(6));

/** Replies pass unparsed, as `z.record` would drop a column named `__proto__`. */
const storedValues = z.unknown().meta({ type: 'object' }) as z.ZodType<DataValues, DataValues>;

const source = z.object({
  name: z.string(),
  isOwn: z.boolean().describe("Backdesk's own database"),
  isWritable: z.boolean(),
});

const column = z.object({
  name: z.string(),
  type: z.string().describe('As PostgreSQL writes it'),
  category: z
    .enum([
      'boolean',
      'integer',
      'decimal',
      'float',
      'text',
      'enum',
      'uuid',
      'date',
      'timestamp',
      'instant',
      'json',
      'binary',
      'other',
    ])
    .describe("Of a domain's base type, and of an array's elements. `instant` is a timestamp with time zone"),
  isArray: z.boolean(),
  isNullable: z.boolean(),
  isGenerated: z.boolean().describe("It can't be written"),
  default: z.string().nullable().describe('As SQL'),
  labels: z.array(z.string()).describe("An enum's values"),
  comment: z.string().nullable(),
});

const table = z.object({
  id: z.string().describe('For `:table`: its name, after its schema and a dot unless that is `public`'),
  schema: z.string(),
  name: z.string(),
  kind: z.enum(['table', 'partitionedTable', 'partition', 'view', 'materializedView', 'foreignTable']),
  comment: z.string().nullable(),
  key: z.array(z.string()).describe("The primary key's columns. Without any, the table is read-only"),
  columns: z.array(column).describe("The key's come first"),
  indexes: z.array(
    z.object({ name: z.string(), columns: z.array(z.string()), isUnique: z.boolean(), definition: z.string() }),
  ),
  can: z.array(z.enum(['create', 'edit', 'delete'])),
});

const linkEnd = z.object({ table: z.string(), columns: z.array(z.string()) });

const link = z.object({
  id: z.string(),
  from: linkEnd,
  to: linkEnd,
  onDelete: z
    .enum(['block', 'delete', 'clear'])
    .describe('What deleting the linked row does to those that point at it'),
});

const rowKey = z.string().max(dataLimits.keyLength);
const rowVersion = z.string().max(100);

const rowInfo = z.object({
  key: rowKey.describe('Names the row. In a table without a primary key, only until it changes'),
  version: rowVersion.describe('Changes with the row'),
  cut: z.record(z.string(), z.int()).describe('The whole length of each value that is cut, in characters or bytes'),
});

const row = rowInfo.extend({ values: storedValues });

const filter = z.strictObject({
  query: z.string().nullish().describe('In Realm Query Language'),
  match: values.optional().describe("Only rows with these values, as at a link's other end"),
  search: z.string().max(200).optional().describe('Only rows with this in some text or key column, in any case'),
});

const cursor = z.string().nullish();

const pageRequest = filter.extend({
  sort: z.strictObject({ column: z.string(), order: sortOrder }).optional().describe("After the query's own steps"),
  cursor: cursor.describe('The `nextCursor` of the page before'),
  until: cursor.describe('To read a page again: its `nextCursor`. Rows after that are left out'),
  limit: z.int().min(1).max(dataLimits.maxPageSize).default(dataLimits.defaultPageSize),
});

const page = z.object({
  items: z.array(storedValues),
  rows: z.array(rowInfo).describe('One for each item'),
  total: z.int(),
  isTotalExact: z.boolean().describe("False where counting would take long, and `total` is PostgreSQL's estimate"),
  nextCursor: z.string().nullable(),
});

const consequences = z.object({
  effects: z.array(z.object({ link, rows: z.int() })).describe('For each link, also those behind a cascade'),
  isComplete: z
    .boolean()
    .describe(`False if counting stopped at ${dataLimits.cascadeRows} rows, or at a table that can't be read`),
});

const favourite = z.object({ id, query: z.string() });

export type DataSource = z.output<typeof source>;
export type DataColumn = z.output<typeof column>;
export type DataCategory = DataColumn['category'];
export type DataTable = z.output<typeof table>;
export type DataLink = z.output<typeof link>;
export type DataValues = z.output<typeof values>;
export type DataRow = z.output<typeof row>;
export type DataFilter = z.output<typeof filter>;
export type DataPageRequest = z.output<typeof pageRequest>;
export type DataPage = z.output<typeof page>;
export type Consequences = z.output<typeof consequences>;
export type Favourite = z.output<typeof favourite>;

const read = ['data.read'] as const;
const write = ['data.write'] as const;
const params = z.object({ source: z.string(), table: z.string() });

export const dataRoutes = {
  'GET /sources': { summary: 'List the databases that can be browsed', access: read, reply: z.array(source) },
  'GET /sources/:source/schema': {
    summary: "Read a database's tables and links",
    access: read,
    params: params.pick({ source: true }),
    reply: z.object({ tables: z.array(table), links: z.array(link) }),
  },
  'POST /sources/:source/tables/:table/query': {
    summary: 'Read a page of rows. A fault in the query comes with its `position`',
    access: read,
    params,
    body: pageRequest,
    noTransaction: true,
    reply: page,
  },
  'POST /sources/:source/tables/:table/count': {
    summary: 'Count the matching rows exactly',
    access: read,
    params,
    body: filter,
    noTransaction: true,
    reply: z.object({ total: z.int() }),
  },
  'GET /sources/:source/tables/:table/row': {
    summary: 'Read a row, with its long values',
    access: read,
    params,
    query: z.object({ key: rowKey }),
    reply: row,
  },
  'GET /sources/:source/tables/:table/row/value': {
    summary: 'Download one value of a row',
    access: read,
    params,
    query: z.object({ key: rowKey, column: z.string() }),
    reply: 'application/octet-stream',
  },
  'GET /sources/:source/tables/:table/row/consequences': {
    summary: 'Say what deleting a row would do to others',
    access: write,
    params,
    query: z.object({ key: rowKey }),
    reply: consequences,
  },
  'POST /sources/:source/tables/:table/row': {
    summary: "Create a row. A column that is left out gets its default. A fault's field is its column",
    access: write,
    params,
    body: z.strictObject({ values }),
    noTransaction: true,
    reply: row,
    creates: true,
  },
  'PATCH /sources/:source/tables/:table/row': {
    summary: 'Write the given columns of a row',
    access: write,
    params,
    body: z.strictObject({ key: rowKey, version: rowVersion, values }),
    noTransaction: true,
    reply: row,
  },
  'DELETE /sources/:source/tables/:table/row': {
    summary: 'Delete a row',
    access: write,
    params,
    query: z.object({ key: rowKey, version: rowVersion }),
    noTransaction: true,
    reply: z.null(),
    current: row,
  },
  'GET /sources/:source/tables/:table/favourites': {
    summary: 'List my favourite queries on a table',
    access: read,
    params,
    reply: z.array(favourite),
  },
  'POST /sources/:source/tables/:table/favourites': {
    summary: 'Keep a query as a favourite. Keeping it again changes nothing',
    access: read,
    params,
    body: z.strictObject({ query: z.string().trim().min(1) }),
    noTransaction: true,
    reply: favourite,
  },
  'DELETE /sources/:source/tables/:table/favourites/:id': {
    summary: 'Remove a favourite',
    access: read,
    params: params.extend({ id: fromText(id) }),
    noTransaction: true,
    reply: z.null(),
  },
} satisfies Routes;
