import fc from 'fast-check';
import { as, startForAllTests } from '../../support/api';
import { allPages, browsed, browseForAllTests, pageOf, queryTable, tablePath } from '../../support/api/data';
import { evaluate } from '../../support/rql/evaluator';
import { queries } from '../../support/rql/queries';
import { createTables, fillTables } from '../../support/rql/world';

// RQL_SEEDS=50 searches longer.
const seeds = Array.from({ length: Number(process.env.RQL_SEEDS ?? 2) }, (_, index) => index + 1);

startForAllTests();
browseForAllTests(createTables);

test.each(seeds)(
  'random queries on random rows give what the evaluator gives, page by page (seed %i)',
  async (seed) => {
    const world = await fillTables(browsed.database.pool, seed);

    const property = fc.asyncProperty(queries, fc.integer({ min: 3, max: 14 }), async (query, limit) => {
      const ids = evaluate(world, query);
      const pages = await allPages(query.table, { query: query.text, limit });
      expect([query.text, pages.flatMap(({ items }) => items.map(({ id }) => id))]).toEqual([query.text, ids]);
      expect(pages.map(({ total }) => total)).toEqual(pages.map(() => ids.length));
    });

    await fc.assert(property, { seed, numRuns: 100, endOnFailure: true });
  },
);

const tokens =
  `name tags scores level price at flag team parent things teams team_id length @links @count @sum @avg @min
  . . . , ( ) { } [c] == != < >= IN BETWEEN LIKE CONTAINS AND OR NOT ! ANY ALL NONE SORT( DISTINCT( LIMIT( DESC nil true
  TRUEPREDICATE 'a' " \` \\ '\\u0000' '\\ud800' 1 -0x1 1e999 99999999999999999999 uuid( 2026-03-15 @09:30:00:1 ; -- $1
  SUBQUERY( $x $x. spec [ ] [0] [*] ['a'] ['\\u0000'] constructor __proto__ \0 \ud800 茶`.split(/\s+/);

const token = fc.constantFrom(...tokens);
const noise = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }));

const mutated = fc.tuple(queries, fc.nat(), fc.nat(2), token).map(([{ text }, place, removed, added]) => {
  const words = text.split(/(?=[ .(,])/);
  return words.toSpliced(place % words.length, removed, ` ${added}`).join('');
});

test.each([
  ['noise', noise, 40],
  ['token soup', fc.array(token, { maxLength: 8 }).map((soup) => soup.join(' ')), 100],
  ['a valid query with a slip', mutated, 150],
])('%s is answered, or refused at a position', async (_name, texts, numRuns) => {
  const property = fc.asyncProperty(texts, async (query) => {
    const { outcome, data } = await queryTable('things', { query });
    if (outcome === 'ok') return;
    expect([outcome, data?.position?.start <= data?.position?.end]).toEqual(['invalid', true]);
    expect(data.position.end).toBeLessThanOrEqual(query.length);
  });

  await fc.assert(property, { seed: 1, numRuns: (numRuns * seeds.length) / 2, endOnFailure: true });
});

test('nothing in the other inputs gives a server error', async () => {
  const query = 'SORT(name DESC, at ASC)';
  const encode = (parts: unknown[]) => Buffer.from(JSON.stringify(parts)).toString('base64url');
  const { nextCursor } = await pageOf('things', { query, limit: 1 });
  const [signature] = JSON.parse(Buffer.from(nextCursor as string, 'base64url').toString());
  const word = fc.oneof(token, noise);
  const part = fc.option(word);
  const cursor = fc.oneof(word, fc.tuple(fc.constant(signature), part, part, part).map(encode));
  const key = fc.oneof(noise, fc.tuple(part).map(encode));
  const column = fc.constantFrom('name', 'tags', 'at', 'big', 'level', 'flag', 'constructor', '\0');
  const client = as(browsed.admin);
  const rowPath = `${tablePath('things')}/row`;

  const requests = fc.oneof(
    fc
      .record({ cursor, until: cursor }, { requiredKeys: [] })
      .map((range) => () => queryTable('things', { query, ...range })),
    fc.dictionary(column, fc.jsonValue(), { maxKeys: 2 }).map((match) => () => queryTable('things', { match })),
    word.map((search) => () => queryTable('things', { search })),
    word.map((name) => () => queryTable('things', { sort: { column: name, order: 'asc' } })),
    noise.map((name) => () => queryTable(`x${name}`)),
    noise.map((name) => () => queryTable('things', {}, `x${encodeURIComponent(name)}`)),
    fc.tuple(fc.constantFrom('', '/consequences'), key).map(
      ([end, one]) =>
        () =>
          client.get(rowPath + end, { key: one }),
    ),
    fc.record({ key, column }).map((search) => () => client.get(`${rowPath}/value`, search)),
    fc.dictionary(column, fc.jsonValue(), { maxKeys: 2 }).map((values) => () => client.post(rowPath, { values })),
  );
  const property = fc.asyncProperty(requests, async (send) => {
    expect(['ok', 'invalid', 'notFound']).toContain((await send()).outcome);
  });

  await fc.assert(property, { seed: 1, numRuns: 50 * seeds.length, endOnFailure: true });
});

test('a value nested deeper than any array is refused', async () => {
  const reply = await as(browsed.admin).request(`${tablePath('things')}/query`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: `{"match": {"tags": ${'['.repeat(100_000)}${']'.repeat(100_000)}}}`,
  });

  expect(reply.status).toBe(400);
});
