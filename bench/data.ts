import { sql } from 'drizzle-orm';
import type { DataPage } from '../contract/data';
import { ownSourceName } from '../server/platform/config';
import type { Db } from '../server/platform/database/open';
import { withCompany } from './company';
import { type Figure, percentile95 } from './figures';

const rowCount = 1_000_000;
const deepPage = 1000;
const goal = 200;

const orders = { 'by key': {}, 'by key, descending': { sort: { column: 'id', order: 'desc' } } };

const backlinkGoal = 500;

const backlinkQueries = {
  count: '@links.kid.par.@count == 0',
  subquery: 'SUBQUERY(@links.kid.par, $k, $k.age > 5 AND $k.id > 100).@count == 0',
  sort: 'SORT(@links.kid.par.@sum.age DESC)',
};

async function addReadings(db: Db): Promise<void> {
  await db.execute(sql`
    create table readings as
    select n::bigint as id, md5(n::text) as sensor, n % 1000 * 0.01 as value, nullif(n % 7, 0) as fault,
      timestamptz '2026-01-01Z' + n * interval '1 second' as at, jsonb_build_object('batch', n / 100) as details
    from generate_series(1, ${sql.raw(String(rowCount))}) n;
    alter table readings add primary key (id);
    analyze readings`);
}

/** No index leads from a parent to its children. */
async function addFamilies(db: Db): Promise<void> {
  await db.execute(sql`
    create table par (id integer primary key);
    create table kid (id integer primary key, par_id integer references par, age integer);
    insert into par select generate_series(1, 5000);
    insert into kid select n, n % 4900 + 1, n % 18 from generate_series(1, 50000) n;
    analyze par, kid`);
}

export function benchmarkData(): Promise<Figure[]> {
  return withCompany(
    5,
    async (signIn, { db }) => {
      await addReadings(db);
      await addFamilies(db);
      const { post } = await signIn('administrator');
      const read = (body: object): Promise<DataPage> => post(`/sources/${ownSourceName}/tables/readings/query`, body);
      const figures: Figure[] = [];
      for (const [name, order] of Object.entries(orders)) {
        let cursor: string | null = null;
        for (let page = 1; page < deepPage; page++) cursor = (await read({ ...order, cursor })).nextCursor;
        const first = await percentile95(() => read(order));
        const deep = await percentile95(() => read({ ...order, cursor }));
        figures.push(
          { name: `data ${name}: first page, p95`, milliseconds: first, goal },
          { name: `data ${name}: page ${deepPage}, p95`, milliseconds: deep, goal: Math.floor(2 * first) },
        );
      }
      for (const [name, query] of Object.entries(backlinkQueries)) {
        const milliseconds = await percentile95(() => post(`/sources/${ownSourceName}/tables/par/query`, { query }));
        figures.push({ name: `data backlink without an index: ${name}, p95`, milliseconds, goal: backlinkGoal });
      }
      return figures;
    },
    { withHours: false },
  );
}
