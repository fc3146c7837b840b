import fc from 'fast-check';
import { escapeIdentifier, type Pool } from 'pg';

/** Numbers, times and enum labels are exact integers here, so that `<` and `===` do for every type. */
export type Value = bigint | string | boolean | null;
/** JSON has the same values, in arrays and objects. */
export type Json = Value | Json[] | { [key: string]: Json };
export type Row = Record<string, Json>;
export type World = Record<TableName, Row[]>;
export type TableName = 'teams' | 'things';
export type Kind = 'text' | 'number' | 'boolean' | 'enum' | 'uuid' | 'time' | 'json';

export interface Sample {
  value: Json;
  stored: unknown;
  /** Ways to write it in a query. */
  spellings: string[];
}

export const one = 10n ** 30n;

function number(stored: string, ...others: string[]): Sample {
  const [whole, fraction = ''] = stored.split('.');
  return { value: BigInt(whole + fraction.padEnd(30, '0')), stored, spellings: [stored, ...others] };
}

function text(value: string): Sample {
  const quoted = ["'", '"'].map((quote) => quote + value.replace(RegExp(`[\\\\${quote}]`, 'g'), '\\$&') + quote);
  return { value, stored: value, spellings: quoted };
}

function time(day: string, clock = '00:00:00', nanoseconds = 0): Sample {
  const exact = nanoseconds ? `${clock}:${nanoseconds}` : clock;
  return {
    value: BigInt(Date.parse(`${day}T${clock}Z`)) * 1_000_000n + BigInt(nanoseconds),
    stored: `${day} ${clock}.${String(nanoseconds).padStart(9, '0')}Z`,
    spellings: [`${day}@${exact}`, `${day}T${exact}`, ...(exact === '00:00:00' ? [day] : [])],
  };
}

type Plain = number | string | boolean | null | Plain[] | { [key: string]: Plain };

function exact(plain: Plain): Json {
  if (typeof plain === 'number') return number(`${plain}`).value;
  if (Array.isArray(plain)) return plain.map(exact);
  if (plain === null || typeof plain !== 'object') return plain;
  return Object.fromEntries(Object.entries(plain).map(([key, value]) => [key, exact(value)]));
}

function json(plain: Plain): Sample {
  return { value: exact(plain), stored: plain, spellings: [JSON.stringify(plain)] };
}

/** The same key holds another type in each of them. */
const documents = [
  { a: 1, b: 'a', "o'b\\": true, list: [1, 2, 0.5] },
  { a: 'aB', b: 1, "o'b\\": 2, list: ['a', 1, null, true] },
  { a: { a: 2, b: 'ab', length: 1 }, b: null, list: [] },
  { a: 2, b: 2, list: [{ a: 1 }, { a: 2, b: 'a' }, [2]] },
  { a: true, b: '1', list: 1 },
  { a: 'a', b: 'A', list: { a: 1 } },
  [2, { a: 1 }],
  'a',
].map((plain) => json(plain as Plain));

/** Ways into them, as the evaluator takes them and as a query spells them. */
export const jsonHops = [
  ...['a', 'a', 'b', 'list', 'list'].map((name) => ({ type: 'key' as const, name, text: `.${name}` })),
  { type: 'key', name: 'b', text: '["b"]' },
  { type: 'key', name: "o'b\\", text: String.raw`['o\'b\\']` },
  ...[0, 1].map((index) => ({ type: 'index' as const, index, text: `[${index}]` })),
  ...Array(3).fill({ type: 'each', text: '[*]' }),
];

const integers = [number('-1'), number('0', '0x0'), number('1', '1.0'), number('2'), number('16', '0x10')];
const bigints = [number('9007199254740992'), number('9007199254740993', '0x20000000000001'), number('-1'), number('2')];
const halves = [number('0.5'), number('-1'), number('1.5'), number('2')];
const decimals = [...halves, number('1.50'), number('0.1'), number('0.10000000000000000001')];
const days = [time('1969-12-31'), time('2026-03-15'), time('2026-03-16')];
const times = [...days, ...[0, 1000, 123_456_000].map((nanoseconds) => time('2026-03-15', '09:30:00', nanoseconds))];
const texts = ['', 'a', 'A', 'ab', 'aB', 'a%', 'a_', '%', '_', 'a\\', '\\%', "o'b", '"', 'a*', '茶', '绿茶', 'a b'];
const labels = ['low', 'mid', 'high'];
const uuids = ['0', 'a', 'f'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-000000000000`);

/** What a query may compare with. Some of it is what no column holds. */
export const samples: Record<Kind, Sample[]> = {
  text: [...texts, '*', '?', 'a?', '*b', '?茶', '*\\*', '*%'].map(text),
  number: [...integers, ...bigints, ...decimals, number('3'), number('99999999999999999999')],
  json: [1, 2, 0.5, 'a', 'A', 'ab', '1', true, false].map(json),
  boolean: [true, false].map((value) => ({
    value,
    stored: `${value}`,
    spellings: [`${value}`, `${value}`.toUpperCase()],
  })),
  enum: labels.map((label, place) => ({ ...text(label), value: BigInt(place) })),
  uuid: uuids.map((value) => ({ value, stored: value, spellings: [`uuid(${value})`, `UUID(${value.toUpperCase()})`] })),
  time: [...times, time('2026-03-15', '09:30:00', 1), time('2026-03-15', '09:30:00', 999)],
};

/** Both tables have these. Text is ordered by code point, whatever the database's own collation is. */
export const columns: { name: string; type: string; kind: Kind; holds: Sample[] }[] = [
  { name: 'name', type: 'text collate "C"', kind: 'text', holds: texts.map(text) },
  { name: '备注', type: 'varchar(9) collate "C"', kind: 'text', holds: texts.slice(0, 5).map(text) },
  { name: 'tags', type: 'text[] collate "C"', kind: 'text', holds: texts.map(text) },
  { name: 'Odd name', type: 'smallint', kind: 'number', holds: integers },
  { name: 'big', type: 'bigint', kind: 'number', holds: bigints },
  { name: 'price', type: 'numeric', kind: 'number', holds: decimals },
  { name: 'scores', type: 'integer[]', kind: 'number', holds: integers },
  { name: 'flag', type: 'boolean', kind: 'boolean', holds: samples.boolean },
  { name: 'level', type: 'level', kind: 'enum', holds: samples.enum },
  { name: 'levels', type: 'level[]', kind: 'enum', holds: samples.enum },
  { name: 'token', type: 'uuid', kind: 'uuid', holds: samples.uuid },
  { name: 'day', type: 'date', kind: 'time', holds: days },
  { name: 'seen', type: 'timestamp', kind: 'time', holds: times },
  { name: 'at', type: 'timestamptz', kind: 'time', holds: times },
  { name: 'spec', type: 'jsonb', kind: 'json', holds: documents },
  { name: 'raw', type: 'json', kind: 'json', holds: documents },
];

export const links = [
  { from: 'things', column: 'team_id', name: 'team', to: 'teams' },
  { from: 'things', column: 'parentId', name: 'parent', to: 'things' },
  { from: 'teams', column: 'head_id', name: 'head', to: 'things' },
] as const;

export const tableNames: TableName[] = ['teams', 'things'];
const sizes = { teams: 6, things: 14 };

export function isArray({ type }: { type: string }) {
  return type.includes('[]');
}

/** Only one link has an index, as aggregates over the others compile differently. */
export async function createTables(pool: Pool) {
  const fields = columns.map(({ name, type }) => `${escapeIdentifier(name)} ${type}`);
  await pool.query(`
    create type level as enum (${labels.map((label) => `'${label}'`)});
    ${tableNames.map((table) => `create table ${table} (id integer primary key, ${fields});`).join('')}
    ${links.map(({ from, column, to }) => `alter table ${from} add "${column}" integer references ${to} initially deferred;`).join('')}
    create index on things ("parentId")`);
}

type Cell = Sample | null | (Sample | null)[];

function rowsOf(table: TableName): fc.Arbitrary<Record<string, Cell>[]> {
  const oneOf = (held: Sample[]) => fc.option(fc.constantFrom(...held), { freq: 4 });
  const idsOf = (name: TableName) => Array.from({ length: sizes[name] }, (_, id) => number(`${id}`));
  const cells = Object.fromEntries<fc.Arbitrary<Cell>>([
    ...columns.map((column): [string, fc.Arbitrary<Cell>] => [
      column.name,
      isArray(column) ? fc.option(fc.array(oneOf(column.holds), { maxLength: 3 })) : oneOf(column.holds),
    ]),
    ...links.filter(({ from }) => from === table).map(({ column, to }) => [column, oneOf(idsOf(to))] as const),
  ]);
  return fc.tuple(...idsOf(table).map((id) => fc.record({ ...cells, id: fc.constant(id) })));
}

function project<Part extends 'value' | 'stored'>(rows: Record<string, Cell>[], part: Part) {
  const of = (sample: Sample | null) => sample?.[part] ?? null;
  return rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, cell]) => [name, Array.isArray(cell) ? cell.map(of) : of(cell)]),
    ),
  );
}

/** Replaces the tables' rows with random ones, stored against the key's order, and gives them in that order. */
export async function fillTables(pool: Pool, seed: number): Promise<World> {
  const [{ teams, things }] = fc.sample(fc.noBias(fc.record({ teams: rowsOf('teams'), things: rowsOf('things') })), {
    seed,
    numRuns: 1,
  });
  await pool.query('truncate teams, things');
  await pool.query(
    `with first as (insert into teams select * from json_populate_recordset(null::teams, $1))
      insert into things select * from json_populate_recordset(null::things, $2)`,
    [teams, things].map((rows) => JSON.stringify(project(rows, 'stored').reverse())),
  );
  return { teams: project(teams, 'value'), things: project(things, 'value') };
}
