import { startForAllTests } from '../../support/api';
import { browseForAllTests, pageOf } from '../../support/api/data';

startForAllTests();
browseForAllTests((pool) =>
  pool.query(`
    create table par (id integer primary key);
    create table kid (id integer primary key, par_id integer, age real);
    insert into par select generate_series(1, 5000);
    insert into kid select n, n % 4998 + 1, 0.1 from generate_series(1, 50000) n;
    alter table kid add foreign key (par_id) references par;
    analyze par, kid;

    create table chain (id integer primary key, next_id integer);
    insert into chain select n, n + 1 from generate_series(1, 30000) n;
    alter table chain add foreign key (next_id) references chain not valid;
    analyze chain`),
);

// One scan for each parent would take several times the limit on a statement.
test.each([
  '@links.kid.par.@count == 0',
  '@links.kid.par.@sum.age < 0.5',
  'NOT @links.kid.par.@max.age == 0.1',
  'SUBQUERY(@links.kid.par, $k, $k.age > 0 AND $k.id > 0).@count == 0',
  'NONE @links.kid.par.id > 0',
  'SORT(@links.kid.par.@count ASC) LIMIT(2)',
])('%s is answered although the link has no index', async (query) => {
  expect(await pageOf('par', { query })).toMatchObject({ items: [{ id: 4999 }, { id: 5000 }], total: 2 });
});

test('a page comes although counting its matches would pass the time limit', async () => {
  expect(await pageOf('chain', { query: '@links.chain.next.id < next_id OR id > 0', limit: 1 })).toMatchObject({
    items: [{ id: 1 }],
    isTotalExact: false,
  });
});
